// Where the instructor is, kept in the address so that Back and a reload do what they should.
import { Store } from "../common/store";

export interface Address {
  /** Empty for the list of exercises; undefined on a first visit. */
  readonly exercise?: string;
  readonly tab?: string;
  /** The record at which the replay opens. */
  readonly record?: string;
}

const read = (): Address => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export const route = new Store(read());
addEventListener("hashchange", () => route.set(read()));

export const addressOf = (to: Address): string => `#${new URLSearchParams({ ...to }).toString()}`;

export function goTo(to: Address): void {
  location.hash = addressOf(to);
}
