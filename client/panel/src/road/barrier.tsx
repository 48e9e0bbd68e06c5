import { useRef } from "preact/hooks";

import { clamp } from "../common/lists";
import { moveTo } from "../diagram/plan";
import { project, ROAD_HALF_WIDTH } from "./projection";

const LIFT = { open: 84, nearlyOpen: 70, nearlyClosed: 14, degreesPerSecond: 7 };

/** In degrees. Moving barriers go on from where they were, and stop well short of the other end. */
export function useLift(state: string, nowMs: number): number {
  const rest = useRef({ state, untilMs: nowMs });
  if (state !== "moving") {
    rest.current = { state, untilMs: Infinity };
    return state === "closed" ? 0 : LIFT.open;
  }
  rest.current.untilMs = Math.min(rest.current.untilMs, nowMs);
  const turned = (LIFT.degreesPerSecond * (nowMs - rest.current.untilMs)) / 1000;
  const lift =
    rest.current.state === "closed" ? LIFT.nearlyClosed + turned : LIFT.nearlyOpen - turned;
  return clamp(lift, LIFT.nearlyClosed, LIFT.nearlyOpen);
}

/** Its post is on the right of the road if `side` is 1, and on the left if it is -1. */
export function Barrier({ along, side, lift }: { along: number; side: number; lift: number }) {
  const reach = 2 * ROAD_HALF_WIDTH + 10;
  return (
    <g transform={`${moveTo(project(along, side * (ROAD_HALF_WIDTH + 8), 14))} scale(${side} 1)`}>
      <path class="post-mast" d={`M22 14V-40M${3 - reach} 14V2`} />
      <path class="saltire" d="M12-44l20 12m0-12-20 12" />
      <path class="saltire stripes" d="M12-44l20 12m0-12-20 12" />
      <rect class="iron" x="12" y="-27" width="20" height="10" rx="5" />
      <circle class="flasher" cx="17.3" cy="-22" r="3.3" />
      <circle class="flasher second" cx="26.7" cy="-22" r="3.3" />
      <g class="road-boom" style={{ transform: `rotate(${lift.toFixed(1)}deg)` }}>
        <path d={`M5 0H${-reach}`} />
        <path class="stripes" d={`M-12 0H${-reach}`} />
        <rect class="iron" x="4" y="-4" width="9" height="8" />
      </g>
      <path class="steel" d="M-4-4h8l2 18H-6z" />
      <circle class="iron" r="1.8" />
    </g>
  );
}
