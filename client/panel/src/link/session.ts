// Who this tab is. A link carries its secret after the "#", which is never sent to the server. The
// secret then moves to the tab's storage: out of sight of the class, and still there on a reload.
import { remembered } from "../common/store";
import { randomId } from "./feed";

export const secret = remembered("secret", "", "sessionStorage");

/** The id under which this tab has had its seat; empty if it has not. */
export const seatedAs = remembered("seated-as", "", "sessionStorage");

export const LONGEST_NAME = 64;
export const operatorName = remembered("name", "");

export function newClaim() {
  const rejoin = seatedAs.value !== "";
  return { name: operatorName.value, clientId: rejoin ? seatedAs.value : randomId(), rejoin };
}

/** Takes a code, a token, an invitation (CODE@HOST:PORT) or a whole link. */
export function enter(typed: string): void {
  const link = new URLSearchParams(typed.split("#")[1] ?? "");
  seatedAs.set("");
  secret.set(link.get("code") ?? link.get("token") ?? typed.trim().replace(/@.*:\d+.*$/, ""));
}

export function takeSecretFromAddress(): void {
  if (!/^#(code|token)=/.test(location.hash)) return;
  const link = location.hash;
  history.replaceState(null, "", location.pathname);
  enter(link);
}

export const linkTo = (code: string): string => `#${new URLSearchParams({ code }).toString()}`;
