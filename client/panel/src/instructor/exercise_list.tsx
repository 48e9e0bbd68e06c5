import { type ExerciseSummary, ExerciseSummary_Status as Status } from "@api/exercise";
import { Seat_Holder } from "@api/view";
import { useState } from "preact/hooks";

import { dateAndTime, say, t } from "../common/language";
import { addressOf } from "./address";
import { DeleteExercise } from "./delete_exercise";

const ENDED_SHOWN = 4;

interface ExerciseListProps {
  /** In the order in which they are shown. */
  readonly exercises: readonly ExerciseSummary[];
  readonly onDelete: (exercise: string) => void;
}

/** The exercises that are under way, and then those that have ended. */
export function ExerciseList({ exercises, onDelete }: ExerciseListProps) {
  const [allEnded, setAllEnded] = useState(false);
  const running = exercises.filter(({ status }) => status !== Status.ENDED);
  const ended = exercises.filter(({ status }) => status === Status.ENDED);
  return (
    <>
      <ExerciseCards title={t("Under way", "Lopende oefeningen")} exercises={running} />
      <ExerciseCards
        title={t("Ended", "Afgelopen")}
        exercises={allEnded ? ended : ended.slice(0, ENDED_SHOWN)}
        onDelete={onDelete}
      />
      {!allEnded && ended.length > ENDED_SHOWN && (
        <button type="button" class="button" onClick={() => setAllEnded(true)}>
          {t(`Show all ${ended.length}`, `Toon alle ${ended.length}`)}
        </button>
      )}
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

function ExerciseCards({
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
