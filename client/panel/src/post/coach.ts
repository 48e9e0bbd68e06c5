import { type Lesson, Lesson_Help as Help } from "@api/course";
import { type Checklist, type GetHintResponse, SeatService } from "@api/seat";
import type { Element } from "@api/station";
import { useCallback, useEffect, useState } from "preact/hooks";

import { actionInWords } from "../common/actions";
import { say, t } from "../common/language";
import { remembered, useStore } from "../common/store";
import type { Connection } from "../link/connection";

/** "on" or "off": the trainee's own choice outside lessons, where the instructor allows a coach. */
export const coachWanted = remembered("coach", "on");

// A step can fall due by the clock alone, which makes no record.
const ASK_AGAIN_MS = 2000;
// A wait ends without the trainee doing anything, so advice to wait is not left standing.
const WAIT_SHOWN_MS = 12_000;

/** Which help somebody gets at their post. */
export interface Offer {
  readonly help: Help;
  /** Whether that is their own choice. */
  readonly switchable: boolean;
  /** Whether a lesson takes them through every step. */
  readonly guided: boolean;
}

/** The instructor's word comes first, then the lesson's, and outside a lesson the trainee's own. */
export function useOffer(allowed: boolean, lesson: Lesson | undefined): Offer {
  const wanted = useStore(coachWanted) === "on" ? Help.EVERY_STEP : Help.NONE;
  const help = allowed ? (lesson?.help ?? wanted) : Help.NONE;
  return { help, switchable: allowed && !lesson, guided: !!lesson && help === Help.EVERY_STEP };
}

export interface Coach extends Pick<Offer, "guided"> {
  /** The help that is offered, or none while the post cannot be worked. */
  readonly help: Help;
  /** The advice to show now. */
  readonly hint: GetHintResponse | undefined;
  /** As they were last fetched; undefined if they have not been. */
  readonly checklists: readonly Checklist[] | undefined;
  /** Asks for one hint, which is shown until it is dismissed. */
  readonly ask: (withChecklist: boolean) => void;
  readonly dismiss: () => void;
  /** With help at every step, the checklists come along while they are open. */
  readonly setChecklistOpen: (open: boolean) => void;
}

/**
 * With help at every step the coach is asked anew after each record. Otherwise only `ask` calls on
 * it, since the server counts every call as use of the coach.
 */
export function useCoach(
  connection: Connection,
  offer: Offer,
  active: boolean,
  seq: bigint,
): Coach {
  const [hint, setHint] = useState<GetHintResponse>();
  const [checklists, setChecklists] = useState<readonly Checklist[]>();
  const [checklistOpen, setChecklistOpen] = useState(false);
  const help = active ? offer.help : Help.NONE;
  const following = help === Help.EVERY_STEP;

  const forget = useCallback(() => setHint(undefined), []);
  const ask = useCallback(
    (withChecklist: boolean) => {
      connection.call(SeatService.method.getHint, { withChecklist }).then((answer) => {
        setHint(answer);
        if (withChecklist) setChecklists(answer.checklists);
      }, forget);
    },
    [connection, forget],
  );

  useEffect(() => {
    if (!following) return undefined;
    ask(checklistOpen);
    const timer = setInterval(() => ask(checklistOpen), ASK_AGAIN_MS);
    return () => clearInterval(timer);
  }, [ask, following, checklistOpen, seq]);
  useEffect(() => forget, [help, forget]);
  useEffect(() => {
    if (following && !checklistOpen) setChecklists(undefined);
  }, [following, checklistOpen]);
  useEffect(() => {
    if (following || !hint || hint.step) return undefined;
    const timer = setTimeout(forget, WAIT_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [following, hint, forget]);

  const dismiss = useCallback(() => {
    if (!following) forget();
  }, [following, forget]);
  return {
    help,
    guided: offer.guided,
    hint: help === Help.NONE ? undefined : hint,
    checklists,
    ask,
    dismiss,
    setChecklistOpen,
  };
}

/** The hint for someone who clicks. Its own `text` has the step as it would be typed. */
export function adviceOf(
  { instruction, step }: GetHintResponse,
  elements: readonly Element[],
  stateOf: (key: string) => string,
): string {
  const how = step ? `: ${actionInWords(step, elements, stateOf)}` : "";
  const onPaper = step?.verb.case === "order" || step?.verb.case === "reverse";
  const where = onPaper
    ? t(", under “Order” on the desk", ", bij “Lastgeving” op de lessenaar")
    : "";
  return say(instruction) + how + where;
}
