import {
  ExerciseService,
  type ExerciseSummary,
  ExerciseSummary_Status as Status,
} from "@api/exercise";
import { Seat_Holder } from "@api/view";
import { useCallback, useEffect, useState } from "preact/hooks";

import { Header, LinkLost } from "../common/page";
import { Problem } from "../common/forms";
import { useTitle } from "../common/hooks";
import { IconButton } from "../common/icon";
import { dateAndTime, say, t } from "../common/language";
import { useStore } from "../common/store";
import type { Connection } from "../link/connection";
import { secret } from "../link/session";
import { Catalogue } from "./catalogue";
import { DeleteExercise } from "./delete_exercise";
import { ExercisePage } from "./exercise_page";
import { Logbook } from "./logbook";
import { useAnswer, useAttempts } from "./requests";
import { addressOf, goTo, route } from "./address";

const REFRESH_MS = 2000;
const ENDED_SHOWN = 4;

export function InstructorPage({ connection }: { connection: Connection }) {
  const { exercise } = useStore(route);
  return exercise ? (
    <ExercisePage key={exercise} connection={connection} exercise={exercise} instructor />
  ) : (
    <Overview connection={connection} />
  );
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
  const [allEnded, setAllEnded] = useState(false);
  const up = useStore(connection.link).state === "up";
  const exercises = value?.exercises.toReversed() ?? [];
  const running = exercises.filter(({ status }) => status !== Status.ENDED);
  const ended = exercises.filter(({ status }) => status === Status.ENDED);
  useTitle(t("Instructor", "Instructeur"));

  // On a first visit with one exercise under way, its seats are what the instructor has come for.
  const only = value && (running.length === 1 ? running[0]?.exercise : "");
  useEffect(() => {
    if (only !== undefined && route.value.exercise === undefined)
      location.replace(addressOf({ exercise: only }));
  }, [only]);

  return (
    <>
      <Header title="Seinhuis" subtitle={t("Instructor", "Instructeur")}>
        <IconButton icon="leave" label={t("Sign out", "Afmelden")} onClick={() => secret.set("")} />
      </Header>
      {!up && <LinkLost />}
      <main>
        <fieldset class="sheet stack" disabled={!up}>
          <Problem text={up ? refusal || problem : ""} />
          <ExerciseList title={t("Under way", "Lopende oefeningen")} exercises={running} />
          <ExerciseList
            title={t("Ended", "Afgelopen")}
            exercises={allEnded ? ended : ended.slice(0, ENDED_SHOWN)}
            onDelete={remove}
          />
          {!allEnded && ended.length > ENDED_SHOWN && (
            <button type="button" class="button" onClick={() => setAllEnded(true)}>
              {t(`Show all ${ended.length}`, `Toon alle ${ended.length}`)}
            </button>
          )}
          <Catalogue connection={connection} onStarted={(exercise) => goTo({ exercise })} />
          <Logbook connection={connection} />
        </fieldset>
      </main>
    </>
  );
}

function statusOf({ status, problem, seats }: ExerciseSummary): string {
  if (status === Status.BROKEN)
    return `${t("Cannot be resumed", "Kan niet worden hervat")}: ${problem}`;
  if (status === Status.ENDED) return "";
  const taken = seats.filter(({ holder }) => holder === Seat_Holder.PERSON).length;
  const manned = t(
    `${taken} of ${seats.length} seats taken`,
    `${taken} van ${seats.length} posten bezet`,
  );
  return status === Status.PAUSED ? `${t("Paused", "Gepauzeerd")} · ${manned}` : manned;
}

function ExerciseList({
  title,
  exercises,
  onDelete,
}: {
  title: string;
  exercises: readonly ExerciseSummary[];
  onDelete?: (exercise: string) => void;
}) {
  if (exercises.length === 0) return null;
  return (
    <>
      <h2>{title}</h2>
      <ul class="cards">
        {exercises.map((summary) => (
          <li key={summary.exercise} class={onDelete && "deletable"}>
            <a class="card choice" href={addressOf({ exercise: summary.exercise })}>
              <h3>{say(summary.title) || summary.name}</h3>
              <span>{statusOf(summary)}</span>
              <span class="muted">
                {summary.exercise} · {dateAndTime(summary.startedMs)}
              </span>
            </a>
            {onDelete && (
              <DeleteExercise
                title={`${say(summary.title) || summary.name}, ${dateAndTime(summary.startedMs)}`}
                onDelete={() => onDelete(summary.exercise)}
              />
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
