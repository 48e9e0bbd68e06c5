import { type Course, CourseService, type Idea } from "@api/course";
import { useEffect } from "preact/hooks";

import { Store, useStore } from "../common/store";
import type { Connection } from "../link/connection";

/** The course, once a server has given it. It is the same for every code, so a page keeps one. */
const course = new Store<Course | undefined>(undefined);
let fetching = false;

async function fetchCourse(connection: Connection): Promise<void> {
  if (course.value || fetching) return;
  fetching = true;
  try {
    course.set(await connection.call(CourseService.method.getCourse, {}));
  } catch {
    // The page works without the course, and asks again when its link next comes up.
  } finally {
    fetching = false;
  }
}

/** Fetches the course on first use. Without a connection, it gives what another has fetched. */
export function useCourse(connection?: Connection): Course | undefined {
  useEffect(
    () =>
      connection?.link.follow(({ state }) => {
        if (state === "up") void fetchCourse(connection);
      }),
    [connection],
  );
  return useStore(course);
}

export const ideaNamed = (from: Course | undefined, name: string): Idea | undefined =>
  from?.ideas.find((idea) => idea.name === name);
