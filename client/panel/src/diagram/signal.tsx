import type { Layout_Signal } from "@api/station";

import { usePost } from "../apparatus/post_context";
import { kindName, stateName } from "../common/names";
import { SIGNAL_LENGTH, type PlacedSignal } from "./features";
import { moveTo } from "./plan";
import type { PlanProps } from "./tracks";

const OFF_TRACK = 13;

/** As on a signalling plan, it lies beside its track with its head the way that trains go. */
export function Signal({
  plan,
  placed: { signal, place, facing, side, setBack },
}: PlanProps & { placed: PlacedSignal }) {
  const { stateOf, markOf } = usePost();
  const state = stateOf(signal.element);
  const aspect = signal.type === "distant" && state === "stop" ? "caution" : state;
  const { x, y } = plan.at(place);
  const foot = { x: x - facing * (setBack + SIGNAL_LENGTH), y: y + side * OFF_TRACK };
  const fixed = signal.form === "board";
  return (
    <g
      class="signal"
      transform={moveTo(foot)}
      role="img"
      aria-label={`${kindName("sein")} ${signal.id}${fixed ? "" : `: ${stateName(aspect)}`}`}
      data-signal={signal.id}
      data-element={signal.element}
      data-aspect={aspect}
      data-mark={markOf(signal.element)}
    >
      <g transform={`scale(${facing} ${side})`}>
        <circle class="halo" cx="18" r="13" />
        <path class="mast" d={`M0 ${3 - OFF_TRACK}V0h${signal.form === "arm" ? 25 : 14}`} />
        <Head signal={signal} aspect={aspect} />
      </g>
      <text x={-4 * facing} text-anchor={facing > 0 ? "end" : "start"}>
        {signal.id}
      </text>
    </g>
  );
}

const SIGNS: Partial<Record<string, string>> = {
  stop: "M0-3.5v7",
  caution: "M-2.5 2.5l5-5",
  proceed: "M-1.5-3 2 0l-3.5 3",
  "on-sight": "M0 0h0.1",
};

/** The slant of an arm, or the sign in a lamp, tells the aspect as well as the colour does. */
function Head({ signal: { form, type }, aspect }: { signal: Layout_Signal; aspect: string }) {
  if (form === "board") return <rect class="board" x="14" y="-5" width="10" height="10" />;
  if (form === "arm") {
    const slant = { stop: 0, caution: 45 }[aspect] ?? -45;
    return (
      <g transform="translate(18 -3)">
        <g class="arm" style={{ transform: `rotate(${slant}deg)` }}>
          <rect x="-2.2" y="-3" width="4.4" height="15" />
          {type !== "distant" && <circle cy="10.5" r="3.8" />}
        </g>
      </g>
    );
  }
  return (
    <g transform="translate(20 0)">
      {form === "lantern" || type === "distant" ? (
        <rect class="light" x="-6" y="-6" width="12" height="12" rx="2" />
      ) : (
        <circle class="light" r="6.5" />
      )}
      <path class="aspect-sign" d={SIGNS[aspect]} />
    </g>
  );
}
