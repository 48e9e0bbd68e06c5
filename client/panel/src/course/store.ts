import { type Course, CourseService, type Idea } from "@api/course";
import { useEffect } from "preact/hooks";

import { Store, useStore } from "../common/store";
import { type Connection, messageOf } from "../link/connection";

export interface CourseState {
  readonly course?: Course;
  /** Set if the last fetch failed. The course from before it is kept. */
  readonly failure?: { readonly text: string; readonly retry: () => void };
}

/** The lessons and ideas are the same for every code, so a page keeps one course. */
const state = new Store<CourseState>({});
let fetchingOn: Connection | undefined;

async function fetchCourse(connection: Connection): Promise<void> {
  if (fetchingOn === connection) return;
  fetchingOn = connection;
  const outcome = await connection.call(CourseService.method.getCourse, {}).then(
    (course): CourseState => ({ course }),
    (error: unknown): CourseState => ({
      course: state.value.course,
      failure: { text: messageOf(error), retry: () => void fetchCourse(connection) },
    }),
  );
  // A connection that has been replaced has no say.
  if (fetchingOn !== connection) return;
  fetchingOn = undefined;
  state.set(outcome);
}

/**
 * Fetches the course when the link is up, if the page lacks it. A list of the lessons wants it `anew`,
 * as an instructor's own files may have changed. Without a connection, it gives what there is.
 */
export function useCourse(connection?: Connection, { anew = false } = {}): CourseState {
  useEffect(
    () =>
      connection?.link.follow((link) => {
        if (link.state === "up" && (anew || !state.value.course)) void fetchCourse(connection);
      }),
    [connection, anew],
  );
  return useStore(state);
}

export const ideaNamed = (from: Course | undefined, name: string): Idea | undefined =>
  from?.ideas.find((idea) => idea.name === name);
