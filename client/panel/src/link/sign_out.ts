// Signing out holds for every tab that the person had open, also one that was asleep at the time.
import { useLayoutEffect, useState } from "preact/hooks";

import { enrolmentIn, forgetCode, noteSignOut, signOuts } from "./enrolments";
import { enter, operatorName, secret, signOutsBefore } from "./session";

const hasSignedOut = (trainee: string): boolean =>
  signOuts().includes(trainee, Number(signOutsBefore.value));

/** Makes way for somebody else, at the room's door or the entrance. A token that was set aside is dropped. */
export function leaveForDoor(classId: string): void {
  enter(enrolmentIn(classId).rooms[0] ?? "");
}

export function signOut(classId: string, trainee: string): void {
  forgetCode(secret.value);
  noteSignOut(trainee);
  operatorName.set("");
  leaveForDoor(classId);
}

/** Whether this person has signed out in another tab since this one came in. */
export function useSignedOut(trainee: string): boolean {
  const [signedOut, setSignedOut] = useState(() => hasSignedOut(trainee));
  useLayoutEffect(() => {
    const check = () => setSignedOut(hasSignedOut(trainee));
    const events = ["storage", "pageshow", "visibilitychange"];
    for (const event of events) addEventListener(event, check);
    return () => events.forEach((event) => removeEventListener(event, check));
  }, [trainee]);
  return signedOut;
}
