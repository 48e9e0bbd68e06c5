// The controls that have two positions, and go from one to the other at a click.
import type { ComponentChildren } from "preact";

import { fullName, stateName } from "../common/names";
import { useFormer, useMovement } from "./movement";
import { Caption, Part, type PartProps, Plate } from "./part";
import { usePost } from "./post_context";

interface TwoWayProps extends PartProps {
  readonly viewBox: string;
  /** Draws the control at 0 (normal), at 1, or a little off either. */
  readonly draw: (notch: number) => ComponentChildren;
  readonly lettering: "plate" | "caption";
  /** Whether its position is written under it too. */
  readonly reading?: boolean;
}

function TwoWay({ element, viewBox, draw, lettering, reading }: TwoWayProps) {
  const { state, notch, straining, moveTo } = useMovement(element, element.states);
  const other = element.states.find((position) => position !== state) ?? state;
  return (
    <Part element={element}>
      <button
        type="button"
        class="grip"
        aria-label={`${fullName(element)}: ${stateName(state)}`}
        onClick={() => moveTo(other)}
      >
        {lettering === "plate" && <Plate element={element} />}
        <svg viewBox={viewBox} data-straining={straining}>
          {draw(notch)}
        </svg>
        {lettering === "caption" && <Caption element={element} />}
        {reading && <span class="reading">{stateName(state)}</span>}
      </button>
    </Part>
  );
}

export const turned = (degrees: number) => ({ transform: `rotate(${degrees}deg)` });
const slid = (x: number, y: number) => ({ transform: `translate(${x}px, ${y}px)` });

/** A handel hangs down from its chain wheel, and is swung up to reverse it. Its wires go along. */
export function Lever({ element }: PartProps) {
  const state = usePost().stateOf(element.key);
  const moved = useFormer(state) !== undefined;
  const draw = (notch: number) => (
    <>
      <path class="iron" d="M-7 0h14l7 46h-28z" />
      <path class="chain" d="M-18 0v47M18 0v47" />
      {[-1, 1].map((side) => (
        <g key={side} class="swings" style={slid(0, side * (8 - 16 * notch))}>
          <rect class="steel" x={18 * side - 2.2} y="27" width="4.4" height="10" rx="1.5" />
        </g>
      ))}
      <g class="swings" style={turned(62 - 124 * notch)}>
        <circle class="wheel" r="17" />
        <path class="spokes" d="M-16 0h32M-8-14 8 14M8-14-8 14" />
        <path class="painted" d="M-6-5.5 33-4v8L-6 5.5z" />
        <path class="gloss" d="M-6-5.5 33-4v8L-6 5.5z" />
        <path class="catch-rod" d="M14-7h18" />
        <path key={state} class={moved ? "catch lifted" : "catch"} d="M32-7l14-3.5" />
        <rect class="steel" x="32" y="-3.5" width="17" height="7" rx="3.5" />
      </g>
      <circle class="painted" r="8" />
      <circle class="brass" r="3.5" />
    </>
  );
  return <TwoWay element={element} viewBox="-29 -47 58 94" draw={draw} lettering="plate" />;
}

/** A trekker is pulled out of its box, towards the operator. */
export function Slide({ element }: PartProps) {
  const draw = (notch: number) => (
    <>
      <g class="swings" style={slid(0, 19 * notch)}>
        <rect class="steel" x="-4.5" y="-19" width="9" height="26" />
        <path class="notches" d="M-4.5-11h4M-4.5-5h4" />
        <rect class="painted" x="-14" y="6" width="28" height="12" rx="6" />
        <rect class="gloss" x="-14" y="6" width="28" height="12" rx="6" />
      </g>
      <rect class="brass" x="-10" width="20" height="4" rx="1" />
    </>
  );
  return <TwoWay element={element} viewBox="-22 0 44 39" draw={draw} lettering="plate" />;
}

export function Switch({ element }: PartProps) {
  const draw = (notch: number) => (
    <>
      <circle class="brass" r="15" />
      <circle class="bakelite" r="12.5" />
      <g class="swings" style={turned(90 * notch)}>
        <path class="ivory" d="M0-14 4.5-6V11h-9V-6z" />
      </g>
    </>
  );
  return <TwoWay element={element} viewBox="-17 -17 34 34" draw={draw} lettering="caption" />;
}

export function Key({ element }: PartProps) {
  const draw = (notch: number) => (
    <>
      <g class="swings" style={slid(19 * notch, 0)}>
        <path class="brass" d="M4-2h24v4H12v5H9V4H7v3H4z" />
        <circle class="bow" cx="33" r="6.5" />
      </g>
      <rect class="steel" x="0" y="-14" width="20" height="28" rx="3" />
      <path class="bakelite" d="M10-7a3.5 3.5 0 0 1 2 6.4L13 7H7l1-7.6A3.5 3.5 0 0 1 10-7" />
    </>
  );
  return (
    <TwoWay element={element} viewBox="-1 -17 62 34" draw={draw} lettering="caption" reading />
  );
}

/** The winch of a crossing's barriers, with a model of one that shows how it is set. */
export function Winch({ element }: PartProps) {
  const draw = (notch: number) => (
    <>
      <path class="iron" d="M-5 0h10l3 13H-8z" />
      <g class="swings" style={turned(-50 + 50 * notch)}>
        <path class="boom" d="M-8 0h54" />
        <path class="boom stripes" d="M6 0h40" />
      </g>
      <g class="swings" style={turned(1080 * Math.round(notch) + 360 * notch)}>
        <circle class="brass" r="7" />
        <path class="catch-rod" d="M0 0h9" />
        <circle class="wood" cx="9" r="2.8" />
      </g>
    </>
  );
  return (
    <TwoWay element={element} viewBox="-11 -38 60 52" draw={draw} lettering="caption" reading />
  );
}
