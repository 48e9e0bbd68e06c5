import { type ExerciseSummary, ExerciseSummary_Status as Status } from "@api/exercise";
import { Seat_Holder } from "@api/view";
import { useState } from "preact/hooks";

import { dateAndTime, say, t } from "../common/language";
import { UNNAMED } from "../common/names";
import { isTaken } from "../link/scene";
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

function statusOf({ status, problem, seats, posts }: ExerciseSummary): string {
  if (status === Status.BROKEN)
    return `${t("Cannot be resumed", "Kan niet worden hervat")}: ${problem}`;
  if (posts.length === 0) return status === Status.PAUSED ? t("Paused", "Gepauzeerd") : "";
  const all =
    posts.length === 1 ? t("1 seat", "1 post") : `${posts.length} ${t("seats", "posten")}`;
  if (status === Status.ENDED) return all;
  const taken = seats.filter((seat) => isTaken(seat) && posts.includes(seat.post)).length;
  const manned = t(`${taken} of ${all} taken`, `${taken} van ${all} bezet`);
  return status === Status.PAUSED ? `${t("Paused", "Gepauzeerd")} · ${manned}` : manned;
}

/** Who is there now, or else who has been. */
function peopleIn({ status, seats, participants }: ExerciseSummary): string {
  const shown = (name: string) => (name === UNNAMED ? t("no name", "zonder naam") : name);
  const present = seats
    .filter(isTaken)
    .map(({ name, holder }) =>
      holder === Seat_Holder.PERSON
        ? shown(name)
        : `${shown(name)} (${t("link lost", "verbinding kwijt")})`,
    );
  if (present.length > 0) return present.join(", ");
  const past = participants.map(shown).join(", ");
  return past && status !== Status.ENDED ? `${t("Earlier", "Eerder")}: ${past}` : past;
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
              <b class="people">{peopleIn(summary)}</b>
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
