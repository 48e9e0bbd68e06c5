// Who this tab is. A link carries its secret after the "#", which is never sent to the server. The
// secret then moves to the tab's storage: out of sight of the class, and still there on a reload.
import { remembered, Store } from "../common/store";
import { enrolmentIn, latestCode, signOuts } from "./enrolments";

export const secret = remembered("secret", "", "sessionStorage");

/** The id under which this tab has had its seat; empty if it has not. */
export const seatedAs = remembered("seated-as", "", "sessionStorage");

/** Counts the times that a secret was entered, which may be the same one again. */
export const entries = new Store(0);

/** How many sign-outs this browser had seen when this tab came in. Only later ones concern it. */
export const signOutsBefore = remembered("sign-outs-before", "0", "sessionStorage");

/**
 * Why this tab leaves a trainee's seat alone: "displaced" by another tab or device of theirs, or
 * "visiting" from the instructor's browser. Empty if it does not.
 */
export const standingBy = remembered("standing-by", "", "sessionStorage");

/**
 * "yes" once the instructor has used this browser. Its bare address then opens no class's trainee, and
 * a trainee's link that is opened in it is a visit: it is not remembered, and takes no seat.
 */
export const instructorsBrowser = remembered("instructors-browser", "");

/** The id of the class for self-study, once somebody has chosen to learn in this browser. */
export const selfStudyClass = remembered("self-study", "");

/** The personal code of whoever learns by themselves in this browser; empty if nobody does. */
export const learnersCode = (): string => enrolmentIn(selfStudyClass.value).code;

/** The token with which this tab came to learn. Like any secret of a tab, it goes when that closes. */
export const tokenSetAside = remembered("token-set-aside", "", "sessionStorage");

export const LONGEST_NAME = 64;
export const operatorName = remembered("name", "");

/** What is known of how the secret came. A reload forgets it. */
export interface Arrival {
  /** It came in a link that says it is a room's. */
  readonly roomLink?: boolean;
  /** The name that was typed with it. */
  readonly name?: string;
  /** The room's code from which this personal code was reached. */
  readonly fromRoom?: string;
  /** This room's code is where a personal code led back to, when that was not valid. */
  readonly refused?: "remembered" | "typed";
}

export let arrival: Arrival = {};

const SHORT_ADDRESS = /^(?:https?:\/\/)?[\w.:[\]-]+\/(\w{4}-?\w{4})\/?$/;

/** Takes a code, a token, an invitation (CODE@HOST:PORT), a room's address or a whole link. */
export function enter(typed: string, how: Arrival = {}): void {
  const link = new URLSearchParams(typed.split("#")[1] ?? "");
  const room = link.get("room") ?? SHORT_ADDRESS.exec(typed.trim())?.[1];
  const code = room ?? link.get("code") ?? link.get("token");
  arrival = { ...how, roomLink: room !== undefined };
  seatedAs.set("");
  tokenSetAside.set("");
  standingBy.set(instructorsBrowser.value && link.has("code") ? "visiting" : "");
  signOutsBefore.set(String(signOuts().length));
  secret.set(code ?? typed.trim().replace(/@.*:\d+.*$/, ""));
  entries.set(entries.value + 1);
}

/** From the instructor's page, to which this tab can then return. */
export function enterAsLearner(classId: string, code: string): void {
  const token = secret.value;
  selfStudyClass.set(classId);
  enter(code);
  tokenSetAside.set(token);
}

/** The bare address takes in the trainee whom this browser remembers; in the instructor's, the learner. */
export function takeSecretFromAddress(): void {
  const link = location.hash;
  if (/^#(code|room|token)=/.test(link)) {
    history.replaceState(null, "", location.pathname);
    enter(link);
  } else if (!link && !secret.value) {
    enter(instructorsBrowser.value ? learnersCode() : (latestCode() ?? ""));
  }
}

export const linkTo = (code: string): string => `#${new URLSearchParams({ code }).toString()}`;
