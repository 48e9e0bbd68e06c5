// How the server tells the person who has a seat from a second person with the same link.
import { remembered } from "../common/store";
import { randomId, type SeatClaim } from "../link/feed";
import { operatorName, seatedAs, secret } from "../link/session";

/** Who last had a seat in this browser, so that they are known again in a new tab. */
const lastId = remembered("last-seated-as", "");
const lastName = remembered("last-seated-name", "");

export interface Claim extends SeatClaim {
  readonly person: string;
}

/** Somebody who types another name into this browser is another person. */
function personHere(): string {
  if (seatedAs.value) return seatedAs.value;
  const same = !lastName.value || lastName.value === operatorName.value;
  return (same && lastId.value) || randomId();
}

/** Unless it is to take over, the claim fails where somebody else has had the seat last. */
export function claimSeat(how: "unless-taken" | "take-over"): Claim {
  const person = personHere();
  return {
    person,
    name: operatorName.value,
    // The instructor's code and the trainee's open one seat, but never for the same person.
    clientId: `${person} ${secret.value}`,
    rejoin: how === "unless-taken",
  };
}

export function rememberSeated({ person }: Claim): void {
  seatedAs.set(person);
  lastId.set(person);
  lastName.set(operatorName.value);
}

/** After somebody has left, whoever opens a link in this browser may be another person. */
export function forgetSeated(): void {
  lastId.set("");
}
