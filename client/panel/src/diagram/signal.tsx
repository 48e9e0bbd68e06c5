import "./signal.css";

import type { Layout_Signal } from "@api/station";

import { usePost } from "../apparatus/post_context";
import { clamp } from "../common/lists";
import { stateName } from "../common/names";
import { type PlacedSignal, reachOf } from "./features";
import { moveTo } from "./plan";
import type { PlanProps } from "./tracks";

const OFF_TRACK = 3;
const LEAST_HEIGHT = 20;
const LEAST_ROOM_TO_STAND = 34;
const MOST_HEIGHT = { arm: 36, light: 30, low: 23 };
/** A signal of this height is drawn at its natural size. A taller one gets mostly more mast. */
const NATURAL_HEIGHT = 24;
const SCALE = { least: 0.95, most: 1.15 };

/**
 * It stands upright beside its track. Its arm, and the arrowhead on that track, point the way that
 * its trains go.
 */
export function Signal({
  plan,
  placed: { signal, name, place, facing, side, setBack },
}: PlanProps & { placed: PlacedSignal }) {
  const { stateOf, markOf } = usePost();
  const state = stateOf(signal.element);
  const aspect = signal.type === "distant" && state === "stop" ? "caution" : state;
  const { x, y } = plan.at(place);
  const high = signal.form === "light" && signal.type !== "shunt";
  const most = MOST_HEIGHT[signal.form === "arm" ? "arm" : high ? "light" : "low"];
  // Below its track, it keeps its distance from the next one, so that it does not seem to stand there.
  const room = plan.headroom(place.track, side) - OFF_TRACK;
  const height = clamp(side > 0 ? 0.8 * room - 2 : room, LEAST_HEIGHT, most);
  const scale = clamp(room / NATURAL_HEIGHT, SCALE.least, signal.form === "arm" ? SCALE.most : 1);
  // Where a foot would come close to that track, a lamp or a board hangs from its own instead.
  const hangs = side > 0 && room < LEAST_ROOM_TO_STAND && signal.form !== "arm";
  const top =
    side > 0 ? OFF_TRACK + (hangs || room >= MOST_HEIGHT.arm ? 3 : 1) : -OFF_TRACK - height;
  const fixed = signal.form === "board";
  return (
    <g
      class="signal"
      transform={moveTo({ x: x - facing * setBack, y })}
      role="img"
      aria-label={fixed ? name.full : `${name.full}: ${stateName(aspect)}`}
      data-signal={signal.id}
      data-element={signal.element}
      data-aspect={aspect}
      data-mark={markOf(signal.element)}
    >
      <rect
        class="halo"
        x={signal.form === "arm" ? facing * 5 - 15 : -13}
        y={top - 3}
        width={signal.form === "arm" ? 30 : 26}
        height={(hangs ? 16 : height) + 6}
        rx="9"
      />
      <path class="barb" transform={`scale(${facing} ${side})`} d="M-1 1.5h-11v5.5z" />
      {side > 0 && <path class={hangs ? "mast" : "mast tie"} d={`M0 2V${top + 4}`} />}
      <g transform={`translate(0 ${top}) scale(${facing * scale} ${scale})`}>
        <Form signal={signal} aspect={aspect} height={hangs ? 0 : height / scale} />
      </g>
      <text
        x={-facing * (reachOf(signal).behind + 1)}
        y={side * plan.letteringOffset}
        text-anchor={facing > 0 ? "end" : "start"}
      >
        {name.short}
      </text>
    </g>
  );
}

/** Each form is drawn from its top down, for trains that go right. */
interface FormProps {
  readonly signal: Layout_Signal;
  readonly aspect: string;
  /** 0 if it has no mast. */
  readonly height: number;
}

function Form(props: FormProps) {
  const { signal, height } = props;
  if (signal.form === "arm") return <Semaphore {...props} />;
  if (signal.form !== "board") return <LightSignal {...props} />;
  return (
    <>
      <Mast top={10} height={height} />
      <rect class="board" x="-6" y="1" width="12" height="11" rx="1" />
      <path class="board-band" d="M-6 6.5H6" />
    </>
  );
}

function Mast({ top, height, banded }: { top: number; height: number; banded?: boolean }) {
  if (height <= top) return null;
  const pole = `M0 ${top}V${height - 1}`;
  return (
    <>
      <path class="mast" d={pole} />
      {banded && <path class="mast bands" d={pole} />}
      <path class="mast-foot" d={`M-3.5 ${height}l1.5-2h4l1.5 2z`} />
    </>
  );
}

const PIVOT = 10;

/** A main arm has a round end and a distant a square one. Its slant tells the aspect. */
function Semaphore({ signal: { type }, aspect, height }: FormProps) {
  const slant = { stop: 0, caution: 45 }[aspect] ?? -45;
  return (
    <>
      <Mast top={6} height={height} banded={type !== "distant"} />
      <path class="mast-foot" d="M-1.6 6.5 0 3l1.6 3.5z" />
      <g transform={`translate(0 ${PIVOT})`}>
        <g class="arm" style={{ transform: `rotate(${slant}deg)` }}>
          {type === "distant" ? (
            <>
              <path d="M-4-2.2h17.5v4.4H-4z" />
              <path class="arm-band" d="M9.5-2.2v4.4" />
            </>
          ) : (
            <>
              <path d="M-4.5-1.9H9v3.8H-4.5z" />
              <circle cx="10.4" r="3.6" />
              <circle class="arm-spot" cx="10.4" r="1.5" />
            </>
          )}
        </g>
        <circle class="arm-pin" r="1" />
      </g>
    </>
  );
}

const SIGNS: Partial<Record<string, string>> = {
  stop: "M-3 0h6",
  caution: "M-2.2-2.2l4.4 4.4",
  proceed: "M-1.3-2.7 1.8 0l-3.1 2.7",
  "on-sight": "M0 0h0.1",
};

const SHIELDS = {
  main: "M-7-1a7 7 0 0 1 14 0v2.5a7 7 0 0 1-14 0z",
  distant: "M-7-7.5H7v15H-7z",
  shunt: "M-7 7V-7h7a7 7 0 0 1 7 7v7z",
  lantern: "M-6.5 6.5v-12H-4l2-2.5h4l2 2.5h2.5v12z",
};

/** The outline of its shield tells what it is, and the sign in its lamp tells the aspect. */
function LightSignal({ signal: { form, type }, aspect, height }: FormProps) {
  const kind = form === "lantern" ? form : type === "distant" || type === "shunt" ? type : "main";
  return (
    <>
      <Mast top={15} height={height} banded={kind === "main"} />
      <g transform="translate(0 8)">
        <path class="shield" d={SHIELDS[kind]} />
        {kind === "lantern" ? (
          <rect class="light" x="-4.8" y="-4.3" width="9.6" height="9.2" rx="1" />
        ) : (
          <circle class="light" r="5.9" />
        )}
        <path class="aspect-sign" d={SIGNS[aspect]} />
      </g>
    </>
  );
}
