// The track, and what lies in it: points, crossings, names, and the lamps of a tableau.

import { usePost } from "../apparatus/post_context";
import { explanation, fullName, nameAmong, stateName } from "../common/names";
import { clearedRoutes } from "./cleared_routes";
import {
  type PlacedCrossing,
  type PlacedLamp,
  type PlacedPoints,
  signOf,
  type Tag,
  tagWidth,
} from "./features";
import { cornersOf, moveTo, pathOf, type Plan } from "./plan";

export interface PlanProps {
  readonly plan: Plan;
}

/** On a tableau, track with detection is a broad line broken at the joints, and the rest two thin ones. */
export function Tracks({ plan, tableau }: PlanProps & { tableau: boolean }) {
  const { tracks, sections, points, lines } = plan.layout;
  const all = tracks.map((extent, track) => pathOf(cornersOf(plan, { ...extent, track }))).join("");
  const detected = sections.flatMap(({ stretches }) => stretches);
  const buffers = tracks.flatMap(({ fromKm, toKm }, track) =>
    [fromKm, toKm].flatMap((km, end) => {
      const joined = points.some(({ branch, place }) => branch === track && place?.km === km);
      const open = lines.some(
        ({ inTrack, outTrack, inward }) =>
          [inTrack, outTrack].includes(track) && signOf(inward) === (end ? -1 : 1),
      );
      return joined || open || km < plan.fromKm || km > plan.toKm ? [] : [plan.at({ track, km })];
    }),
  );
  const joints = detected
    .flatMap(({ track, fromKm, toKm }) => [fromKm, toKm].map((km) => ({ track, km })))
    .filter(
      ({ track, km }) =>
        km > plan.fromKm &&
        km < plan.toKm &&
        // On a slope, a joint would look like the gap at a set of points.
        plan.y(track, plan.x(km) - 1) === plan.y(track, plan.x(km) + 1) &&
        !points.some(({ branch, place }) => branch === track && place?.km === km),
    );
  const uprights = (at: readonly { x: number; y: number }[]) =>
    at.map(({ x, y }) => `M${x} ${y - 6}v12`).join("");
  return (
    <>
      {!tableau && <path class="sleepers" d={all} />}
      <path class="track" d={all} />
      {tableau && (
        <>
          <path class="hollow" d={all} />
          <path
            class="track detected"
            d={detected.map((stretch) => pathOf(cornersOf(plan, stretch))).join("")}
          />
          <path class="joint" d={uprights(joints.map(plan.at))} />
        </>
      )}
      <path class="buffer" d={uprights(buffers)} />
    </>
  );
}

export function ClearedRoutes({ plan }: PlanProps) {
  const routes = clearedRoutes(plan.layout, usePost().stateOf);
  const path = routes.map((stretch) => pathOf(cornersOf(plan, stretch))).join("");
  return (
    <>
      <path class="clear-road" d={path} />
      <path class="clear-road dashes" d={path} />
    </>
  );
}

const GAP = 12;

/** The leg for which the points do not lie is cut off from the rest. */
export function Points({
  plan,
  placed: { points, place, side },
}: PlanProps & { placed: PlacedPoints }) {
  const { stateOf, markOf } = usePost();
  const state = stateOf(points.element);
  const toe = plan.at(place);
  const leg = (track: number, length: number) => {
    const far = toe.x + length * signOf(points.facing);
    return pathOf(plan.along(track, Math.min(toe.x, far), Math.max(toe.x, far)));
  };
  const branchRise = Math.abs(plan.y(points.branch, toe.x + signOf(points.facing)) - toe.y);
  const through = leg(place.track, GAP);
  const branch = leg(points.branch, GAP / Math.hypot(1, branchRise));
  const lying = state === "moving" ? "" : state === points.toBranch ? branch : through;
  return (
    <g
      class="points"
      role="img"
      aria-label={`${nameAmong(plan.lineside, points.element)}: ${stateName(state)}`}
      data-state={state}
      data-element={points.element}
      data-mark={markOf(points.element)}
    >
      <circle class="halo" cx={toe.x} cy={toe.y} r="13" />
      <path class="cut" d={through + branch} />
      <path class="blade" d={lying || through + branch} />
      <text x={toe.x} y={toe.y + 12 * side}>
        {points.id}
      </text>
    </g>
  );
}

export function Crossing({
  plan,
  placed: { crossing, lowest },
}: PlanProps & { placed: PlacedCrossing }) {
  const { stateOf, markOf } = usePost();
  const places = crossing.places.map(plan.at);
  const state = stateOf(crossing.element);
  const { x, y: lowestY } = plan.at(lowest);
  const top = Math.min(...places.map(({ y }) => y)) - 17;
  const bottom = Math.max(...places.map(({ y }) => y)) + 19;
  // A raised boom is drawn shorter, which keeps it clear of the lettering.
  const pose = { closed: "none", moving: "rotate(-40deg)" }[state] ?? "rotate(-85deg) scaleX(0.6)";
  const barrier = (y: number, side: number) => (
    <g transform={`translate(${x - 10 * side} ${y}) scale(${side})`}>
      <g class="barrier" style={{ transform: pose }}>
        <path d="M0 0h20" />
        <path class="stripes" d="M0 0h20" />
      </g>
      <circle class="pivot" r="2.5" />
    </g>
  );
  return (
    <g
      class="crossing"
      role="img"
      aria-label={`${nameAmong(plan.lineside, crossing.element)}: ${stateName(crossing.worked ? state : "automatic")}`}
      data-element={crossing.element}
      data-mark={markOf(crossing.element)}
    >
      <rect class="halo" x={x - 15} y={top - 2} width="30" height={bottom - top + 4} rx="8" />
      <rect class="road" x={x - 6} y={top} width="12" height={bottom - top} />
      {crossing.worked && [barrier(top + 6, 1), barrier(bottom - 8, -1)]}
      <text class="faint" x={x} y={Math.max(bottom + 11, lowestY + 14)}>
        {crossing.id}
      </text>
    </g>
  );
}

export function TrackTag({ plan, tag }: PlanProps & { tag: Tag }) {
  const width = tagWidth(tag);
  const { x, y } = plan.at(tag);
  return (
    <g class={`tag ${tag.kind}`} transform={moveTo({ x: x + (tag.reach * width) / 2, y })}>
      <rect x={-width / 2} y="-8" width={width} height="16" rx={tag.kind === "line" ? 3 : 8} />
      <text>{tag.text}</text>
    </g>
  );
}

export function TableauLamp({
  plan,
  placed: { element, place, side },
}: PlanProps & { placed: PlacedLamp }) {
  const { stateOf, markOf, describe } = usePost();
  const state = stateOf(element.key);
  const label = `${fullName(element)}: ${stateName(state)}`;
  return (
    <g
      class="lamp"
      transform={moveTo(plan.at(place))}
      role="img"
      aria-label={label}
      data-part={`${element.kind} ${element.id}`}
      data-element={element.key}
      data-state={state}
      data-colour={element.colour}
      data-mark={markOf(element.key)}
      onPointerEnter={() => describe(explanation(element))}
    >
      <circle class="halo" r="12" />
      {state === "lit" && <circle class="rays" r="8" pathLength="48" />}
      <circle class="bulb" r="5.5" />
      {side && (
        <text class="faint" y={14 * side}>
          {element.label}
        </text>
      )}
    </g>
  );
}
