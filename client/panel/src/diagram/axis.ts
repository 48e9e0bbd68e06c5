// Lines are kilometres long and yards are short, so a diagram is not to scale. Each gap between two
// features gets a width that grows ever more slowly with its length, and at least what is drawn there needs.
import { distinct, groupBy, sortBy } from "../common/lists";

/** Room wanted on either side of a place. Spaces in one lane are kept from overlapping. */
export interface Space {
  readonly lane: string;
  readonly km: number;
  readonly before: number;
  readonly after: number;
  /** Set if nothing is drawn there, so that scenery may use it. */
  readonly spare?: boolean;
}

export interface Axis {
  /** The width asked for, or more if the spaces do not fit in it. */
  readonly width: number;
  readonly x: (km: number) => number;
}

const LEAST_GAP = 2;
const SHORT_METRES = 120;

export function makeAxis(
  fromKm: number,
  toKm: number,
  spaces: readonly Space[],
  width: number,
): Axis {
  const inside = spaces.filter(({ km }) => km >= fromKm && km <= toKm);
  const stops = sortBy(distinct([fromKm, toKm, ...inside.map(({ km }) => km)]), (km) => km);
  const spacesAt = groupBy(inside, ({ km }) => km);

  const spread = (scale: number) => {
    const taken = new Map<string, number>();
    let x = 0;
    const xs = stops.map((km, index) => {
      const metres = km - (stops[index - 1] ?? km);
      const here = spacesAt.get(km) ?? [];
      if (metres > 0) x += Math.max(LEAST_GAP, scale * (metres / (metres + SHORT_METRES)));
      for (const { lane, before } of here) x = Math.max(x, (taken.get(lane) ?? 0) + before);
      for (const { lane, after } of here)
        taken.set(lane, Math.max(taken.get(lane) ?? 0, x + after));
      return x;
    });
    return { xs, width: Math.max(x, ...taken.values()) };
  };

  let [fits, overflows] = [0, 100 * width];
  while (overflows - fits > 0.01) {
    const scale = (fits + overflows) / 2;
    if (spread(scale).width <= width) fits = scale;
    else overflows = scale;
  }
  const chosen = spread(fits);
  return { width: Math.max(width, chosen.width), x: (km) => interpolate(stops, chosen.xs, km) };
}

/** The polyline through (`inputs`, `outputs`), level beyond its ends. `inputs` never fall. */
export function interpolate(
  inputs: readonly number[],
  outputs: readonly number[],
  at: number,
): number {
  const next = inputs.findIndex((input) => input > at);
  if (next <= 0) return outputs.at(next) ?? 0;
  const [x0 = 0, x1 = 0] = inputs.slice(next - 1);
  const [y0 = 0, y1 = 0] = outputs.slice(next - 1);
  return y0 + ((y1 - y0) * (at - x0)) / (x1 - x0);
}
