// Where the instructor is, kept in the address so that Back and a reload do what they should.
import { Store } from "../common/store";

export interface Route {
  /** Empty for the list of exercises; undefined on a first visit. */
  readonly exercise?: string;
  readonly tab?: string;
  /** The record at which the replay opens. */
  readonly record?: string;
}

const read = (): Route => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export const route = new Store(read());
addEventListener("hashchange", () => route.set(read()));

export const addressOf = (to: Route): string => `#${new URLSearchParams({ ...to }).toString()}`;

export function goTo(to: Route): void {
  location.hash = addressOf(to);
}
