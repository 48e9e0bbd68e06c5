import { BUILDINGS } from "../diagram/buildings";
import { barrierAt, HORIZON, ON_THE_GROUND, project, ROAD_HALF_WIDTH, trackAt } from "./projection";

const FAR = 1500;
const SKYLINE = project(HORIZON, 0).y;
const POPLARS = [-420, -330, -205, -188, -171, -154, -20, 330, 352];
const COWS = [
  "translate(-95 -72)",
  "translate(-48 -88) scale(-0.9 0.9)",
  "translate(5 132) scale(1.2)",
];

/** All that stands still. It reaches far beyond the picture, to fill a box of any shape. */
export function Landscape({ tracks }: { tracks: number }) {
  const [half, barrier] = [ROAD_HALF_WIDTH, barrierAt(tracks)];
  const bed = trackAt(0, tracks) + 17;
  const lines = Array.from({ length: tracks }, (_, index) => trackAt(index, tracks));
  const across = (along: number, reach = FAR) => `M${-reach} ${along}H${reach}`;
  return (
    <>
      <linearGradient id="dusk" x2="0" y2="1">
        <stop stop-color="#27496a" />
        <stop offset="1" stop-color="#d9a66a" />
      </linearGradient>
      <g transform={`translate(0 ${SKYLINE})`}>
        <path fill="#27496a" d={`M${-FAR} ${-FAR}H${FAR}V-69H${-FAR}z`} />
        <path fill="url(#dusk)" d={`M${-FAR}-70H${FAR}V1H${-FAR}z`} />
        <g class="skyline">
          <path d="M-900 1v-7h620q10-12 22-3 14-8 24 3h110v-8l9-8 9 8v3h14v-14l4-4 3-22 3 22 4 4v17h8l7-7 7 7h40q10-14 24-5 12-14 26-2 16-8 28 7h32l3-20h8l3 20h40q14-12 26 4V1zM300 1q10-14 26-7H900v7z" />
          <path class="sails" d="M86-40l30 26M114-42 88-12" />
          {POPLARS.map((x) => (
            <ellipse key={x} cx={x} cy="-17" rx="5" ry="17" />
          ))}
        </g>
        <path class="meadow" d={`M${-FAR} 0H${FAR}V${FAR}H${-FAR}z`} />
      </g>
      <g transform={ON_THE_GROUND}>
        <path
          class="pasture"
          d={`M-90 110V${HORIZON}h-150V110zM100-110v-200h170v200zM-420 110V${HORIZON}h-200V110z`}
        />
        <path
          class="ditch"
          d={`M${half + 22}-${barrier + 25}V${-FAR}M${-half - 22} ${barrier + 25}V${HORIZON}`}
        />
        <path class="ballast" d={`M${-FAR} ${-bed}H${FAR}V${bed}H${-FAR}z`} />
        <path class="road-sleepers" d={lines.map((along) => across(along)).join("")} />
        <path class="cycle-path" d={`M${-half} ${HORIZON}H${half}V${-FAR}H${-half}z`} />
        <path class="tarmac" d={`M-38 ${HORIZON}H38V${-FAR}H-38z`} />
        <path class="planking" d={`M${-half} ${-bed}H${half}V${bed}H${-half}z`} />
        <path class="centre-line" d={`M0 ${barrier + 10}V${HORIZON}M0 ${-barrier - 10}V${-FAR}`} />
        <path
          class="rails"
          d={lines.map((along) => across(along - 6) + across(along + 6)).join("")}
        />
      </g>
      <g transform="translate(120 92) scale(3.4)">{BUILDINGS.hut?.draw()}</g>
      {COWS.map((transform) => (
        <g key={transform} transform={transform}>
          <path fill="#d8d6c8" d="M-10 0v-11q0-2 2-2H7l7 7-1 3-3-1-3-2v6H5v-5H-7v5z" />
          <path fill="#1c1f1e" d="M-7-13h6l-1 5-4 1zM3-13h4l7 7-1 3-3-1-6-4z" />
        </g>
      ))}
    </>
  );
}
