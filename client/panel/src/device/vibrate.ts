const BELL_MS = [300, 120, 300];

/** For a bell or the telephone, even with the sound off. Safari cannot, and none may before a click. */
export function vibrate(): void {
  if ("vibrate" in navigator && hasBeenClicked()) navigator.vibrate(BELL_MS);
}

/** False too in a browser that does not tell. */
export const hasBeenClicked = (): boolean =>
  "userActivation" in navigator && navigator.userActivation.hasBeenActive;
