import type { Layout, Layout_Crossing } from "@api/station";

import { usePost } from "../apparatus/post_context";
import { t } from "../common/language";
import { sortBy } from "../common/lists";
import { kindName, stateName } from "../common/names";
import { signOf } from "../diagram/features";
import { useTrains } from "../diagram/trains";
import type { Box, Scene } from "../link/scene";

interface CrossingViewProps {
  readonly scene: Scene;
  readonly box: Box;
  readonly layout: Layout;
}

const PIXELS_PER_METRE = 7;
const COACH_METRES = 25;

/** What a keeper sees from the road: the nearest worked crossing, its barriers, and passing trains. */
export function CrossingView(props: CrossingViewProps) {
  const { stateOf } = usePost();
  const distance = ({ places }: Layout_Crossing) =>
    Math.abs((places[0]?.km ?? 0) - props.box.post.km);
  const [crossing] = sortBy(
    props.layout.crossings.filter(({ worked }) => worked),
    distance,
  );
  if (!crossing) return null;
  const state = stateOf(crossing.element);
  const lift = { closed: 0, moving: 38 }[state] ?? 80;
  const label = `${kindName("overweg")} ${crossing.id}: ${stateName(state)}`;
  return (
    <div class="road-view" data-state={state} data-element={crossing.element}>
      <svg
        viewBox="-195 0 390 190"
        preserveAspectRatio="xMidYMid meet"
        role="img"
        aria-label={label}
      >
        <linearGradient id="dusk" x2="0" y2="1">
          <stop stop-color="#1d3a56" />
          <stop offset="1" stop-color="#d9a66a" />
        </linearGradient>
        <path fill="#1d3a56" d="M-900-600H900V1H-900z" />
        <path fill="url(#dusk)" d="M-900 0H900V84H-900z" />
        <path
          class="trees"
          d="M-900 84V70h690q14-22 30-4 12-26 30-6 14-10 24 6 16-8 26 8l30 10h150q10-20 24-10 12-24 30-6 16-18 30 0 20-14 32 4H900v12z"
        />
        <path class="meadow" d="M-900 83H900V800H-900z" />
        <path class="ballast" d="M-900 104H900v30H-900z" />
        <path class="tarmac" d="M-9 83H9L654 800H-654z" />
        <path class="centre-line" d="M0 86v16m0 36v662" />
        <path class="rails" d="M-900 109H900M-900 114H900M-900 122H900M-900 129H900" />
        <Barrier transform="translate(-36 99) scale(-0.36 0.36)" lift={lift} />
        <PassingTrains {...props} km={crossing.places[0]?.km ?? 0} />
        <Barrier transform="translate(104 156)" lift={lift} />
      </svg>
      <p class="badge">
        {t("Barriers", "Bomen")}: {stateName(state)}
      </p>
    </div>
  );
}

function Barrier({ transform, lift }: { transform: string; lift: number }) {
  return (
    <g transform={transform}>
      <path class="post-mast" d="M32 24V-74" />
      <path class="saltire" d="M16-82l32 20m0-20-32 20" />
      <path class="saltire stripes" d="M16-82l32 20m0-20-32 20" />
      <rect class="iron" x="15" y="-52" width="34" height="17" rx="8" />
      <circle class="flasher" cx="24" cy="-43.5" r="5.5" />
      <circle class="flasher second" cx="40" cy="-43.5" r="5.5" />
      <g class="road-boom" style={{ transform: `rotate(${lift}deg)` }}>
        <path d="M8 0h-196" />
        <path class="stripes" d="M-20 0h-168" />
        <rect class="iron" x="6" y="-7" width="15" height="14" />
      </g>
      <path class="steel" d="M-7-6H7l3 30h-20z" />
      <circle class="iron" r="3" />
    </g>
  );
}

function PassingTrains({ scene, box, layout, km }: CrossingViewProps & { km: number }) {
  return (
    <>
      {useTrains(scene, box.station.name, layout).map(({ train, stretches }) => {
        const sign = signOf(train.direction);
        const front = stretches.at(-1);
        const past = front ? ((sign > 0 ? front.toKm : front.fromKm) - km) * sign : -Infinity;
        if (past < -150 || past > train.lengthM + 150) return null;
        const coaches = Math.max(1, Math.round(train.lengthM / COACH_METRES));
        const length = (train.lengthM * PIXELS_PER_METRE) / coaches;
        return (
          <g
            key={train.number}
            transform={`scale(${sign} 1) translate(${past * PIXELS_PER_METRE} 126)`}
          >
            {Array.from({ length: coaches }, (_, index) => (
              <g key={index} transform={`translate(${-index * length})`}>
                <rect class="coach" x={3 - length} y="-54" width={length - 3} height="48" rx="9" />
                <path class="coach-windows" d={`M-12-36H${12 - length}`} />
                <path class="coach-stripe" d={`M0-20H${3 - length}`} />
                <path class="coach-wheels" d={`M-22-4h0m-16 0h0M${25 - length}-4h0m16 0h0`} />
              </g>
            ))}
          </g>
        );
      })}
    </>
  );
}
