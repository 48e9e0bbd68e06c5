import { ClassService } from "@api/class";
import { useMemo, useState } from "preact/hooks";

import type { Connection } from "../link/connection";
import { useLatest } from "../link/stream";
import { USUAL_CHOICES } from "./assign_options";
import { classFields } from "./class_calls";
import { ClassExercise } from "./class_exercise";
import { ClassPage } from "./class_page";

interface ClassPagesProps {
  readonly connection: Connection;
  readonly classId: string;
  /** The class's exercise that is open, if any. */
  readonly exercise: string | undefined;
}

/** Holds what lasts while the instructor goes back and forth between a class and its exercises. */
export function ClassPages({ exercise, ...ids }: ClassPagesProps) {
  const { connection, classId } = ids;
  const request = useMemo(() => classFields({ classId }), [classId]);
  const watched = useLatest(connection, ClassService.method.watchWall, request);
  const [choices, setChoices] = useState(USUAL_CHOICES);
  return exercise ? (
    <ClassExercise key={exercise} {...ids} exercise={exercise} wall={watched.value} />
  ) : (
    <ClassPage {...ids} watched={watched} choices={choices} onChoices={setChoices} />
  );
}
