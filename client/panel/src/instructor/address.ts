// Where the instructor is, kept in the address so that Back and a reload do what they should.
import { Store } from "../common/store";

export interface Address {
  /** Empty for the list of exercises; undefined for the first page. */
  readonly exercise?: string;
  readonly tab?: string;
  /** The record at which the replay opens. */
  readonly record?: string;
  /** The post at which the instructor looks in. */
  readonly post?: string;
  /** The id of the class that is open, or from which the exercise was opened; empty for none. */
  readonly class?: string;
  /** The tab of that class. */
  readonly view?: string;
  /** A room's code, to be shown to the room. The page then needs no token. */
  readonly projector?: string;
}

const read = (): Address => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export const route = new Store(read());
addEventListener("hashchange", () => route.set(read()));

/** Unless `to` names a class, the present one is kept, so that leaving an exercise leads back to it. */
export function addressOf(to: Address): string {
  const from = route.value;
  const kept = from.class && to.class === undefined ? { class: from.class, view: from.view } : {};
  const parts = Object.entries({ ...kept, ...to }).flatMap(([name, value]) =>
    value || name === "exercise" ? [[name, value ?? ""]] : [],
  );
  return `#${new URLSearchParams(parts).toString()}`;
}

/** What a page keeps in the history beside its address, such as the open attempt of a record. */
let stateBeforeExercise: unknown = null;

export function goTo(to: Address): void {
  if (!route.value.exercise) stateBeforeExercise = to.exercise ? history.state : null;
  location.hash = addressOf(to);
}

/** Returns to the page from which the exercise was opened, as it was left. */
export function leaveExercise(): void {
  const state = stateBeforeExercise;
  stateBeforeExercise = null;
  history.pushState(state, "", addressOf({ exercise: "" }));
  // Unlike the Back button, pushState tells nobody who follows the history.
  dispatchEvent(new PopStateEvent("popstate", { state }));
  route.set(read());
}
