import { ExerciseService } from "@api/exercise";
import { useCallback } from "preact/hooks";

import { ClassList } from "../classes/class_list";
import { ClassPages } from "../classes/class_pages";
import { useSingleClicks } from "../common/double_click";
import { Header, LinkLost } from "../common/page";
import { Problem } from "../common/forms";
import { useTitle } from "../common/hooks";
import { IconButton } from "../common/icon";
import { t } from "../common/language";
import { useStore } from "../common/store";
import type { Connection } from "../link/connection";
import { secret } from "../link/session";
import { Catalogue } from "./catalogue";
import { ExerciseList } from "./exercise_list";
import { ExercisePage } from "./exercise_page";
import { FirstPage } from "./first_page";
import { Logbook } from "./logbook";
import { useAnswer, useAttempts } from "./requests";
import { goTo, route } from "./address";

const REFRESH_MS = 2000;

export function InstructorPage({ connection }: { connection: Connection }) {
  const { exercise, class: classId } = useStore(route);
  useSingleClicks();
  if (classId)
    return (
      <ClassPages key={classId} connection={connection} classId={classId} exercise={exercise} />
    );
  if (exercise)
    return <ExercisePage key={exercise} connection={connection} exercise={exercise} instructor />;
  if (exercise === undefined) return <FirstPage connection={connection} />;
  return <Overview connection={connection} />;
}

function Overview({ connection }: { connection: Connection }) {
  const ask = useCallback(
    () => connection.call(ExerciseService.method.list, { includeEnded: true }),
    [connection],
  );
  const { value, problem, askAgain } = useAnswer(connection, ask, REFRESH_MS);
  const [attempt, refusal] = useAttempts();
  const remove = (exercise: string) =>
    void attempt(() => connection.call(ExerciseService.method.delete, { exercise })).then(askAgain);
  const up = useStore(connection.link).state === "up";
  // A class's many copies of an exercise are reached from its wall and its record.
  const exercises = value?.exercises.filter(({ classId }) => !classId).toReversed() ?? [];
  useTitle(t("Instructor", "Instructeur"));

  return (
    <>
      <Header title="Seinhuis" subtitle={t("Instructor", "Instructeur")}>
        <IconButton
          icon="home"
          worded
          label={t("First page", "Beginpagina")}
          onClick={() => goTo({})}
        />
        <IconButton icon="leave" label={t("Sign out", "Afmelden")} onClick={() => secret.set("")} />
      </Header>
      {!up && <LinkLost />}
      <main>
        <fieldset class="sheet stack" disabled={!up}>
          <Problem text={up ? refusal || problem : ""} />
          <ClassList connection={connection} />
          <ExerciseList exercises={exercises} onDelete={remove} />
          <Catalogue connection={connection} onStarted={(exercise) => goTo({ exercise })} />
          <Logbook connection={connection} />
        </fieldset>
      </main>
    </>
  );
}
