import type { Layout } from "@api/station";
import type { Train } from "@api/view";
import { useMemo } from "preact/hooks";

import { useTicks } from "../common/hooks";
import { t } from "../common/language";
import { clamp } from "../common/lists";
import { isRunning, type Scene, timeNow } from "../link/scene";
import { interpolate } from "./axis";
import { signOf, type Stretch, textWidth } from "./features";
import { cornersOf, moveTo, type Plan, type Point } from "./plan";
import { Leader, leaderLength, stockOf, Trailer, trailersIn } from "./rolling_stock";
import type { PlanProps } from "./tracks";

const FRAME_MS = 66;
const NOSE = 7;

/** The trains of a station where they are now; the component is redrawn while any moves. */
export function useTrains(scene: Scene, station: string, layout: Layout) {
  const trains = scene.trains.filter((train) => train.station === station);
  useTicks(FRAME_MS, isRunning(scene) && trains.some(({ speed }) => speed > 0));
  return trains.map((train) => ({ train, stretches: carriedOn(train, layout, timeNow(scene)) }));
}

/**
 * From tail to head. Between reports a train goes on at its speed, but not past a signal or points:
 * what happens there is for the server to say.
 */
function carriedOn(train: Train, layout: Layout, nowMs: number): Stretch[] {
  const { head } = train;
  if (!head) return train.occupies;
  const sign = signOf(train.direction);
  const track = layout.tracks[head.track];
  const decisions = [
    ...layout.points.flatMap(({ place }) => place ?? []),
    ...layout.signals.flatMap(({ places, facing }) => (facing === train.direction ? places : [])),
  ];
  const room = [
    ...decisions.filter((place) => place.track === head.track).map(({ km }) => km),
    track?.fromKm ?? 0,
    track?.toKm ?? 0,
  ]
    .map((km) => (km - head.km) * sign)
    .filter((metres) => metres >= 0);
  const run = clamp((train.speed * (nowMs - Number(train.timeMs))) / 1000, 0, Math.min(...room));

  const shown = train.occupies.reduce((sum, { fromKm, toKm }) => sum + toKm - fromKm, 0);
  let left = Math.max(0, shown + run - train.lengthM);
  return train.occupies.flatMap(({ track, fromKm, toKm }, index) => {
    const gained = index === train.occupies.length - 1 ? run : 0;
    const lost = Math.min(left, toKm - fromKm + gained);
    left -= lost;
    const moved =
      sign > 0
        ? { track, fromKm: fromKm + lost, toKm: toKm + gained }
        : { track, fromKm: fromKm - gained, toKm: toKm - lost };
    return moved.toKm > moved.fromKm ? [moved] : [];
  });
}

export function Trains({ plan, scene, station }: PlanProps & { scene: Scene; station: string }) {
  return (
    <>
      {useTrains(scene, station, plan.layout).map(({ train, stretches }) => (
        <TrainOnTrack key={train.number} plan={plan} train={train} stretches={stretches} />
      ))}
    </>
  );
}

/** The leading vehicle is long enough for the number. The rest fill the track that the train is on. */
function TrainOnTrack({
  plan,
  train,
  stretches,
}: PlanProps & { train: Train; stretches: Stretch[] }) {
  const { number } = train;
  const sign = signOf(train.direction);
  const stock = stockOf(train);
  const leading = leaderLength(stock, number);
  const leader = useMemo(
    () => <Leader stock={stock} number={number} sign={sign} />,
    [stock, number, sign],
  );
  const trail = trailOf(plan, stretches, sign, leading);
  if (!trail) return null;

  const standing = (behind: number, length: number) => {
    const [front, back] = [trail.at(behind), trail.at(behind + length)];
    const slope = Math.atan2(sign * (front.y - back.y), sign * (front.x - back.x));
    return `${moveTo(front)} rotate(${((slope * 180) / Math.PI).toFixed(1)})`;
  };
  return (
    <g
      class="train"
      role="img"
      aria-label={t(`train ${number}`, `trein ${number}`)}
      data-stock={stock.name}
      data-held={train.held}
    >
      {trailersIn(stock, trail.length - leading).map(({ behind, length }, index) => (
        <g
          key={index}
          transform={`${standing(leading + behind, length)} scale(${((sign * length) / stock.trailerLength).toFixed(2)} 1)`}
        >
          <path class="train-shadow" d={`M0.5 0H${-stock.trailerLength}`} />
          <Trailer stock={stock} index={index} />
        </g>
      ))}
      <g transform={standing(0, leading)}>
        <path class="train-shadow" d={`M0 0H${-sign * leading}`} />
        {leader}
      </g>
    </g>
  );
}

/** The line from a train's nose back to its tail and on along that track; undefined if out of view. */
function trailOf(plan: Plan, stretches: readonly Stretch[], sign: number, leading: number) {
  const inView = stretches.filter((stretch) => cornersOf(plan, stretch).length > 0);
  const backwards = (corners: Point[]) => (sign > 0 ? corners.toReversed() : corners);
  // A train on the open line creeps across the picture. Rounded, it is painted far less often.
  const rounded = ({ x, y }: Point) => ({ x: Math.round(2 * x) / 2, y: Math.round(2 * y) / 2 });
  const own = inView
    .toReversed()
    .flatMap((stretch) => backwards(cornersOf(plan, stretch)).map(rounded));
  const [nose, tail, last] = [own[0], own.at(-1), inView[0]];
  if (!nose || !tail || !last) return undefined;
  const far = tail.x - sign * plan.width;
  const beyond = backwards(plan.along(last.track, Math.min(tail.x, far), Math.max(tail.x, far)));
  // A train that is just coming into view is brought forward, so that its number can be read.
  const x = sign > 0 ? Math.max(nose.x, leading) : Math.min(nose.x, plan.width - leading);
  const corners = [{ x, y: nose.y }, ...own, ...beyond];
  let run = 0;
  const distances = corners.map((corner, index) => {
    const before = corners[index - 1] ?? corner;
    return (run += Math.hypot(corner.x - before.x, corner.y - before.y));
  });
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return {
    length: distances[own.length] ?? 0,
    at: (behind: number): Point => ({
      x: interpolate(distances, xs, behind),
      y: interpolate(distances, ys, behind),
    }),
  };
}

export const cabWidth = (number: string): number => textWidth(number) + 12;

/** A train's number, pointing right if `sign` is 1 and left if it is -1. Its nose is the origin. */
export function Cab({ number, sign }: { number: string; sign: number }) {
  const width = cabWidth(number);
  return (
    <>
      <path
        class="cab"
        transform={`scale(${sign} 1)`}
        d={`M0 0l${-NOSE}-7.5H${-width}v15H${-NOSE}z`}
      />
      <text x={(-sign * (width + 4)) / 2}>{number}</text>
    </>
  );
}
