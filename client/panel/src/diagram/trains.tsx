import type { Layout } from "@api/station";
import type { Train } from "@api/view";

import { useTicks } from "../common/hooks";
import { t } from "../common/language";
import { clamp } from "../common/lists";
import { isRunning, type Scene, timeNow } from "../link/scene";
import { signOf, type Stretch, textWidth } from "./features";
import { cornersOf, moveTo, pathOf, type Point } from "./plan";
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
      {useTrains(scene, station, plan.layout).map(({ train, stretches }) => {
        const pieces = stretches
          .map((stretch) => cornersOf(plan, stretch))
          .filter((corners) => corners.length > 0);
        const sign = signOf(train.direction);
        const nose = pieces.at(-1)?.at(sign > 0 ? -1 : 0);
        if (!nose) return null;
        const width = cabWidth(train.number);
        const x = sign > 0 ? Math.max(nose.x, width) : Math.min(nose.x, plan.width - width);
        const behindNose = ({ x, y }: Point) => ({
          x: sign * Math.min(sign * x, sign * nose.x - NOSE),
          y,
        });
        return (
          <g
            key={train.number}
            class="train"
            role="img"
            aria-label={t(`train ${train.number}`, `trein ${train.number}`)}
            data-held={train.held}
          >
            <path
              class="body"
              d={pieces.map((corners) => pathOf(corners.map(behindNose))).join("")}
            />
            <g transform={moveTo({ x, y: nose.y })}>
              <Cab number={train.number} sign={sign} />
            </g>
          </g>
        );
      })}
    </>
  );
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
