import { Lesson_Help as Help } from "@api/course";
import { type GetHintResponse, SeatService } from "@api/seat";
import type { Element } from "@api/station";
import { useCallback, useEffect, useState } from "preact/hooks";

import { actionInWords } from "../common/actions";
import { say, t } from "../common/language";
import { remembered } from "../common/store";
import type { Connection } from "../link/connection";

/** "on" or "off": the trainee's own choice, where the instructor allows a coach at all. */
export const coachWanted = remembered("coach", "on");

// A step can fall due by the clock alone, which makes no record.
const ASK_AGAIN_MS = 2000;
// A wait ends without the trainee doing anything, so advice to wait is not left standing.
const WAIT_SHOWN_MS = 12_000;

export interface Coach {
  readonly help: Help;
  /** The advice to show now. It has the checklists while they are open. */
  readonly hint: GetHintResponse | undefined;
  /** Asks for one hint, which is shown until it is dismissed. */
  readonly ask: () => void;
  readonly dismiss: () => void;
  readonly setChecklistOpen: (open: boolean) => void;
}

/**
 * With help at every step, or while the checklist is open, the coach is asked anew after each record.
 * Otherwise only `ask` calls on it, since the server counts every call as use of the coach.
 */
export function useCoach(connection: Connection, help: Help, seq: bigint | undefined): Coach {
  const [hint, setHint] = useState<GetHintResponse>();
  const [withChecklist, setChecklistOpen] = useState(false);
  const following = help === Help.EVERY_STEP || (help === Help.ON_REQUEST && withChecklist);

  const forget = useCallback(() => setHint(undefined), []);
  const ask = useCallback(() => {
    connection.call(SeatService.method.getHint, { withChecklist }).then(setHint, forget);
  }, [connection, withChecklist, forget]);

  useEffect(() => {
    if (!following) return undefined;
    ask();
    const timer = setInterval(ask, ASK_AGAIN_MS);
    return () => clearInterval(timer);
  }, [ask, following, seq]);
  useEffect(() => forget, [help, forget]);
  useEffect(() => {
    if (following || !hint || hint.step) return undefined;
    const timer = setTimeout(forget, WAIT_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [following, hint, forget]);

  const dismiss = useCallback(() => {
    if (!following) forget();
  }, [following, forget]);
  return { help, hint: help === Help.NONE ? undefined : hint, ask, dismiss, setChecklistOpen };
}

/** The hint for someone who clicks. Its own `text` has the step as it would be typed. */
export function adviceOf(
  { instruction, step, citation }: GetHintResponse,
  elements: readonly Element[],
  stateOf: (key: string) => string,
): string {
  const how = step ? `: ${actionInWords(step, elements, stateOf)}` : "";
  const onPaper = step?.verb.case === "order" || step?.verb.case === "reverse";
  const where = onPaper
    ? t(", under “Order” on the desk", ", bij “Lastgeving” op de lessenaar")
    : "";
  const source = say(citation) ? ` (${say(citation)})` : "";
  return say(instruction) + how + where + source;
}
