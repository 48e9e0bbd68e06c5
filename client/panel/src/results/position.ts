// Which page of a record is open. It is kept in the browser's history, so that Back leads from a
// replay to its attempt, and from there to the trainee and the class.
import type { Mistake } from "@api/results";

import { Store } from "../common/store";

export interface Position {
  /** A trainee has the course open, and not the record. */
  readonly course?: boolean;
  /** An id; the whole class, without one. */
  readonly trainee?: string;
  /** The id of an exercise; all of the trainee's attempts, without one. */
  readonly attempt?: string;
  /** A finding of that attempt. The instructor's replay has an address instead. */
  readonly replay?: Pick<Mistake, "post" | "seq" | "what">;
}

const read = () => (history.state as Position | null) ?? {};

export const position = new Store(read());
addEventListener("popstate", () => position.set(read()));

export function openRecord(to: Position): void {
  history.pushState(to, "");
  position.set(to);
  document.querySelector(".record")?.scrollIntoView();
}

export function openCourse(): void {
  openRecord({ course: true });
  scrollTo(0, 0);
}

export function closeRecord(): void {
  history.replaceState(null, "");
  position.set({});
}
