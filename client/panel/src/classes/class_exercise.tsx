import { ClassService, type Wall } from "@api/class";
import { useCallback } from "preact/hooks";

import { namesInWords, placeIn } from "../common/crews";
import { say, t } from "../common/language";
import { ExercisePage } from "../instructor/exercise_page";
import { type ExerciseProps, useAnswer } from "../instructor/requests";
import { classFields } from "./class_calls";
import { crewOf, hasStarted, isUnfinished } from "./places";

interface ClassExerciseProps extends ExerciseProps {
  readonly classId: string;
  readonly wall: Wall | undefined;
}

interface Person {
  readonly trainee: string;
  readonly name: string;
}

const MOST_NAMES = 4;

/** The page of an exercise, with what only its class knows: whose it is, and where they are now. */
export function ClassExercise(props: ClassExerciseProps) {
  const { connection, exercise, classId, wall } = props;
  const crew = wall && crewOf(wall, exercise);
  const dispersed = !!wall && !crew?.members.length;
  // The wall keeps a crew until it is marked, so the record is complete once the crew has gone.
  const listed = !!crew;
  const ask = useCallback(async () => {
    if (!dispersed || listed) return undefined;
    const request = { ...classFields({ classId }), withoutMistakes: true };
    const { trainees } = await connection.call(ClassService.method.getResults, request);
    return trainees.filter(({ attempts }) => attempts.some((one) => one.exercise === exercise));
  }, [connection, classId, exercise, dispersed, listed]);
  const { value: recorded, problem } = useAnswer(connection, ask);
  const people = dispersed ? recorded : crew?.members;
  return (
    <ExercisePage
      connection={connection}
      exercise={exercise}
      instructor
      inClass={{
        names: shortNames(people ?? []),
        examination: !!crew?.examination,
        otherWork: wall && people && otherWork(wall, exercise, people),
        problem: dispersed ? problem : undefined,
      }}
    />
  );
}

function shortNames(people: readonly Person[]): string {
  if (people.length <= MOST_NAMES) return namesInWords(people);
  const rest = people.length - (MOST_NAMES - 1);
  const others = { name: t(`${rest} others`, `${rest} anderen`) };
  return namesInWords([...people.slice(0, MOST_NAMES - 1), others]);
}

/** What a second try at this exercise would do to its people's present work, in sentences. */
function otherWork(wall: Wall, exercise: string, people: readonly Person[]): string[] {
  const places = wall.crews
    .filter((crew) => crew.exercise !== exercise && hasStarted(crew))
    .flatMap((crew) => people.flatMap(({ trainee }) => placeIn(crew, trainee) ?? []));
  const staying = places.filter(({ crew, member }) => crew.examination && !member.looksOn);
  // The server refuses if nobody can come along, and says why.
  if (staying.length === people.length) return [];
  const leaving = places.filter((place) => !staying.includes(place) && isUnfinished(place.crew));
  const list = (some: typeof places) =>
    some.map(({ crew, member }) => `${member.name} (${say(crew.title)})`).join(", ");
  return [
    leaving.length > 0 &&
      t(
        `Still at work: ${list(leaving)}. They leave that exercise. If nobody is left in it, it ends and is marked as it stands.`,
        `Nog aan het werk: ${list(leaving)}. Zij verlaten die oefening. Blijft er niemand over, dan eindigt ze en wordt ze beoordeeld zoals ze er nu voor staat.`,
      ),
    staying.length > 0 &&
      t(
        `In an examination, and not coming along: ${list(staying)}.`,
        `Wie in een examen zit, gaat niet mee: ${list(staying)}.`,
      ),
  ].flatMap((sentence) => sentence || []);
}
