import { type GetHintResponse, SeatService } from "@api/seat";
import type { Element } from "@api/station";
import { useEffect, useState } from "preact/hooks";

import { actionInWords } from "../common/actions";
import { say, t } from "../common/language";
import { remembered } from "../common/store";
import type { Connection } from "../link/connection";

/** "on" or "off": the trainee's own choice, where the instructor allows a coach at all. */
export const coachWanted = remembered("coach", "on");

// A step can fall due by the clock alone, which makes no record.
const ASK_AGAIN_MS = 2000;

/** The coach's advice, asked for anew after each record. */
export function useHint(
  connection: Connection,
  wanted: boolean,
  seq: bigint | undefined,
): GetHintResponse | undefined {
  const [hint, setHint] = useState<GetHintResponse>();
  useEffect(() => {
    if (!wanted) return undefined;
    const ask = () => {
      connection.call(SeatService.method.getHint, {}).then(setHint, () => setHint(undefined));
    };
    ask();
    const timer = setInterval(ask, ASK_AGAIN_MS);
    return () => clearInterval(timer);
  }, [connection, wanted, seq]);
  return wanted ? hint : undefined;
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
