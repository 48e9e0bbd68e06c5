import { type Course, CourseService } from "@api/course";
import { useCallback } from "preact/hooks";

import { type Answer, useAnswer } from "../instructor/requests";
import type { Connection } from "../link/connection";

/** The course without its ideas, as it is now: an instructor's own files may have changed. */
export function useChapters(connection: Connection): Answer<Course> {
  const ask = useCallback(
    () => connection.call(CourseService.method.getCourse, { withoutIdeas: true }),
    [connection],
  );
  return useAnswer(connection, ask);
}
