import type { Layout } from "@api/station";

import type { Size } from "../common/hooks";
import { clamp, sortBy } from "../common/lists";
import { interpolate, makeAxis, type Space } from "./axis";
import {
  type Features,
  findFeatures,
  type Fittings,
  type Range,
  RUN_PER_ROW,
  type Side,
  type Stretch,
} from "./features";
import { spacesOf, spacesOfBuildings } from "./spacing";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where everything is drawn. Its units are pixels, before it is enlarged by `zoom`. */
export interface Plan extends Features, Range, Size {
  readonly layout: Layout;
  readonly zoom: number;
  /** In less room than this it could not be read. */
  readonly least: Size;
  readonly spaces: readonly Space[];
  /** From a track to whatever is next on that side: another row, the bearings or the edge. */
  readonly headroom: (track: number, side: Side) => number;
  /** From a track to the middle of a signal's name. */
  readonly letteringOffset: number;
  readonly rowY: (row: number) => number;
  readonly x: (km: number) => number;
  readonly y: (track: number, x: number) => number;
  readonly at: (place: { track: number; km: number }) => Point;
  /** The corners of a track between two values of x. */
  readonly along: (track: number, fromX: number, toX: number) => Point[];
}

export const BEARINGS_HEIGHT = 21;
const MARGIN = { top: 42, bottom: 26, side: 8, belowCrossing: 38, spare: 36 };
const ROW_GAP = { least: 26, easy: 36, most: 60 };
const BUILDING_SHARES = [1, 0.8, 0.6];
const RAIL_CLEARANCE = 4;
const ZOOM = { least: 0.86, most: 1.8 };

export function makePlan(layout: Layout, range: Range, fittings: Fittings, room: Size): Plan {
  const features = findFeatures(layout, range, fittings);
  const spaces = spacesOf(layout, features);
  const axisFor = (width: number, buildings: readonly Space[] = []) =>
    makeAxis(range.fromKm, range.toKm, [...spaces, ...buildings], width - 2 * MARGIN.side);
  const widthWith = (buildings: readonly Space[]) => axisFor(0, buildings).width + 2 * MARGIN.side;
  const crossesLastRow = features.crossings.some(
    ({ lowest }) => features.rowOf(lowest.track) === features.rows - 1,
  );
  const bottom = crossesLastRow ? MARGIN.belowCrossing : MARGIN.bottom;
  const heightFor = (gap: number) => MARGIN.top + bottom + gap * (features.rows - 1);

  const least = { width: widthWith([]), height: heightFor(ROW_GAP.least) };
  const easyWidth = widthWith(spacesOfBuildings(features, 1)) + 60;
  const easyZoom = Math.min(
    room.width / easyWidth,
    room.height / (heightFor(ROW_GAP.easy) + MARGIN.spare / 2),
  );
  const squeeze = room.width / least.width;
  // A little smaller is better than scrolling; much smaller is not.
  const zoom = squeeze >= ZOOM.least && squeeze < 1 ? squeeze : clamp(easyZoom, 1, ZOOM.most);
  const buildings = BUILDING_SHARES.map((share) => spacesOfBuildings(features, share)).find(
    (wanted) => widthWith(wanted) <= room.width / zoom,
  );
  const axis = axisFor(room.width / zoom, buildings);
  const height = Math.max(room.height / zoom, least.height);
  const gapIn = (space: number) =>
    Math.max(ROW_GAP.least, (space - heightFor(0)) / Math.max(1, features.rows - 1));
  // Rows get their ease before the margins get any.
  const gap = Math.min(
    gapIn(height),
    clamp(gapIn(height - MARGIN.spare), ROW_GAP.easy, ROW_GAP.most),
  );
  const top = MARGIN.top + (height - heightFor(gap)) / 2;
  const rowY = (row: number) => top + gap * row;
  const headroom = (track: number, side: Side) => {
    const row = features.levelOf(track);
    if (row === 0 && side < 0) return top - BEARINGS_HEIGHT;
    return row === features.rows - 1 && side > 0 ? height - rowY(row) : gap - RAIL_CLEARANCE;
  };

  const x = (km: number) => MARGIN.side + axis.x(km);
  const shapes = shapeTracks(
    layout,
    features,
    x,
    (track) => {
      const row = features.rowOf(track);
      return row === undefined ? undefined : rowY(row);
    },
    gap,
  );
  const y = (track: number, at: number) => heightAt(shapes[track] ?? [], at);
  return {
    ...features,
    ...range,
    layout,
    zoom,
    width: axis.width + 2 * MARGIN.side,
    height,
    least,
    spaces,
    headroom,
    letteringOffset: clamp(gap / 2, 13, 17),
    rowY,
    x,
    y,
    at: ({ track, km }) => ({ x: x(km), y: y(track, x(km)) }),
    along: (track, fromX, toX) => [
      { x: fromX, y: y(track, fromX) },
      ...(shapes[track] ?? []).filter((corner) => corner.x > fromX && corner.x < toX),
      { x: toX, y: y(track, toX) },
    ],
  };
}

const heightAt = (shape: readonly Point[], at: number) =>
  interpolate(
    shape.map(({ x }) => x),
    shape.map(({ y }) => y),
    at,
  );

/** A track keeps to its row, and slopes at an end to meet the points of which it is the branch. */
function shapeTracks(
  layout: Layout,
  features: Features,
  x: (km: number) => number,
  rowY: (track: number) => number | undefined,
  gap: number,
): Point[][] {
  const shapes = new Map<number, Point[]>();

  const jointAt = (track: number, km: number): number | undefined => {
    const place = features.points.find(
      (placed) => placed.points.branch === track && placed.place.km === km,
    )?.place;
    return place && (rowY(place.track) ?? heightAt(shapeOf(place.track), x(km)));
  };
  const shapeOf = (track: number): Point[] => {
    const known = shapes.get(track);
    if (known) return known;
    shapes.set(track, []); // Crossovers that branch from each other must not recurse for ever.
    const { fromKm = 0, toKm = 0 } = layout.tracks[track] ?? {};
    const [level, first, last] = [rowY(track), jointAt(track, fromKm), jointAt(track, toKm)];
    const start = { x: x(fromKm), y: first ?? level ?? last ?? 0 };
    const end = { x: x(toKm), y: last ?? level ?? first ?? 0 };
    const run = ({ y }: Point, to: number) =>
      Math.min((RUN_PER_ROW * Math.abs(y - to)) / gap, end.x - start.x);
    const bends =
      level === undefined
        ? []
        : [
            { x: start.x + run(start, level), y: level },
            { x: end.x - run(end, level), y: level },
          ];
    const shape = [start, ...sortBy(bends, (bend) => bend.x), end];
    shapes.set(track, shape);
    return shape;
  };
  return layout.tracks.map((_, track) => shapeOf(track));
}

export const pathOf = (points: readonly Point[]): string =>
  points.map(({ x, y }, index) => `${index ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");

export const moveTo = ({ x, y }: Point): string => `translate(${x.toFixed(1)} ${y.toFixed(1)})`;

/** The part of a stretch of track that is in view; empty if there is none. */
export function cornersOf(plan: Plan, { track, fromKm, toKm }: Stretch): Point[] {
  return toKm > plan.fromKm && fromKm < plan.toKm
    ? plan.along(track, plan.x(fromKm), plan.x(toKm))
    : [];
}
