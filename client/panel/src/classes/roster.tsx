import { ClassService } from "@api/class";
import { useCallback } from "preact/hooks";

import { Field, Form, Problem } from "../common/forms";
import { t } from "../common/language";
import { sortBy } from "../common/lists";
import { useAnswer } from "../instructor/requests";
import { LONGEST_NAME } from "../link/session";
import { classFields, type ClassContext } from "./class_calls";
import { ClassSettings } from "./class_settings";
import { RoomCode } from "./room";
import { RosterRow } from "./roster_row";

const REFRESH_MS = 2000;

/** Who is in the class, and who may come in. */
export function Roster(props: ClassContext) {
  const { connection, classId, wall } = props;
  const ask = useCallback(
    () => connection.call(ClassService.method.updateClass, classFields({ classId })),
    [connection, classId],
  );
  const { value, problem, askAgain } = useAnswer(connection, ask, REFRESH_MS);
  const attempt: ClassContext["attempt"] = (work) => props.attempt(work).finally(askAgain);
  const enrol = (name: string) =>
    attempt(() => connection.call(ClassService.method.enrol, { ...classFields(props), name }));
  return (
    <div class="sheet stack">
      {wall.room && (
        <div class="card stack">
          <RoomCode room={wall.room} />
          <ClassSettings {...props} room={wall.room} />
        </div>
      )}
      <h2>{t("Trainees", "Cursisten")}</h2>
      <Problem text={problem} />
      <ul class="card roster">
        {sortBy(value?.trainees ?? [], ({ removed }) => Number(removed)).map((trainee) => (
          <RosterRow key={trainee.trainee} {...props} attempt={attempt} trainee={trainee} />
        ))}
        <li>
          <Form
            label={t("Enrol somebody", "Iemand inschrijven")}
            onSubmit={(field) => enrol(field("name"))}
          >
            <Field wide label={t("Enrol somebody yourself", "Zelf iemand inschrijven")}>
              <input name="name" required dir="auto" maxLength={LONGEST_NAME} />
            </Field>
            <button class="button">{t("Enrol", "Inschrijven")}</button>
          </Form>
        </li>
      </ul>
    </div>
  );
}
