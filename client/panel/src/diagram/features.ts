// What a diagram shows between two kilometres, and the room that it needs. No pixels along the axis yet.
import {
  Direction,
  type Element,
  type Layout,
  type Layout_Points,
  type Layout_Signal,
  type Place,
} from "@api/station";

import { distinct, groupBy, sortBy } from "../common/lists";
import type { Claim } from "./axis";

export interface Range {
  readonly fromKm: number;
  readonly toKm: number;
}

/** -1 is above the track, and 1 below it. */
export type Side = -1 | 1;

/** Signals that stand together are drawn one behind the other: this one `setBack` from its place. */
export interface SignalMark {
  readonly signal: Layout_Signal;
  readonly place: Place;
  /** 1 when it faces trains that go right. It stands on their right, so this is its side too. */
  readonly side: Side;
  readonly setBack: number;
}

export interface PointsMark {
  readonly points: Layout_Points;
  readonly place: Place;
  /** Of its number: away from the branch. */
  readonly side: Side;
}

/** A name written on a track. */
export interface Tag {
  readonly kind: "spoor" | "line";
  readonly text: string;
  readonly track: number;
  readonly km: number;
  /** Whether it starts (1) or ends (-1) at `km`, or is centred there (0). */
  readonly reach: Side | 0;
}

export interface Features {
  readonly rows: number;
  /** Counts only the rows in view; undefined for a crossover. */
  readonly rowOf: (track: number) => number | undefined;
  readonly signals: readonly SignalMark[];
  readonly points: readonly PointsMark[];
  readonly tags: readonly Tag[];
  readonly claims: readonly Claim[];
}

export const SIGNAL_LENGTH = 27;
/** How far a branch runs along while it climbs one row. */
export const RUN_PER_ROW = 26;

export const textWidth = (text: string): number => 6.1 * text.length + 4;
export const tagWidth = ({ text }: Tag): number => textWidth(text) + 8;
export const signOf = (direction: Direction): Side => (direction === Direction.UP ? 1 : -1);

export function findFeatures(layout: Layout, range: Range, lamps: readonly Element[]): Features {
  const inView = ({ km }: Place) => km >= range.fromKm && km <= range.toKm;
  const visible = layout.tracks.filter(
    ({ fromKm, toKm }) => toKm > range.fromKm && fromKm < range.toKm,
  );
  const rows = sortBy(distinct(visible.flatMap(({ row }) => row ?? [])), (row) => row);
  const rowOf = (track: number) => {
    const row = layout.tracks[track]?.row;
    return row === undefined ? undefined : rows.filter((other) => other < row).length;
  };
  /** The row at which a track leaves `points`' far side; between rows for a crossover. */
  const level = (track: number): number => {
    const ends = layout.points.flatMap(({ branch, place }) =>
      branch === track && place ? (rowOf(place.track) ?? []) : [],
    );
    return rowOf(track) ?? ends.reduce((sum, row) => sum + row, 0) / Math.max(1, ends.length);
  };
  const beside = (track: number, side: Side) => `gap ${Math.floor(level(track) + side / 4)}`;

  const lanesOf = (track: number) => [beside(track, -1), `on ${track}`, beside(track, 1)];

  const signals = stackSignals(layout.signals, inView);
  const points = layout.points.flatMap((points): PointsMark[] => {
    const { place, branch } = points;
    return place && inView(place)
      ? [{ points, place, side: level(branch) > level(place.track) ? -1 : 1 }]
      : [];
  });
  const tags = findTags(layout, range, lamps);

  const around = (lane: string, km: number, half: number) => ({
    lane,
    km,
    before: half,
    after: half,
  });
  const towards = (lane: string, km: number, side: Side, length: number) =>
    side > 0 ? { lane, km, before: 2, after: length } : { lane, km, before: length, after: 2 };
  const claims = [
    ...layout.tracks.flatMap(({ fromKm, toKm }, track) =>
      [fromKm, toKm].map((km) => around(`row ${level(track)}`, km, 0)),
    ),
    ...signals.flatMap(({ signal, place, side, setBack }) => [
      towards(
        beside(place.track, side),
        place.km,
        side > 0 ? -1 : 1,
        setBack + signalWidth(signal),
      ),
      around(`on ${place.track}`, place.km, 3),
    ]),
    ...points.flatMap(({ points: { id, branch, facing }, place: { track, km }, side }) => {
      const run =
        RUN_PER_ROW *
        Math.max(1, Math.abs(level(branch) - level(track)) * (rowOf(branch) === undefined ? 2 : 1));
      return [
        around(beside(track, side), km, textWidth(id) / 2),
        towards(beside(track, side > 0 ? -1 : 1), km, signOf(facing), RUN_PER_ROW * 0.7),
        towards(
          `on ${branch}`,
          km,
          signOf(facing),
          rowOf(branch) === undefined ? run / 2 + 6 : run,
        ),
        towards(`on ${track}`, km, signOf(facing), 12),
      ];
    }),
    ...layout.crossings.flatMap(({ id, places }) =>
      places.flatMap(({ track, km }) => [
        ...lanesOf(track).map((lane) => around(lane, km, 12)),
        around("captions", km, textWidth(id) / 2),
      ]),
    ),
    ...tags.flatMap((tag) =>
      lanesOf(tag.track).map((lane) =>
        tag.reach
          ? towards(lane, tag.km, tag.reach, tagWidth(tag) + 2)
          : around(lane, tag.km, tagWidth(tag) / 2 + 3),
      ),
    ),
    ...lamps.flatMap(({ place }) => (place ? around(`on ${place.track}`, place.km, 8) : [])),
  ];
  return { rows: Math.max(1, rows.length), rowOf, signals, points, tags, claims };
}

const signalWidth = ({ id }: Layout_Signal) => SIGNAL_LENGTH + textWidth(id) + 3;

function stackSignals(
  signals: readonly Layout_Signal[],
  inView: (place: Place) => boolean,
): SignalMark[] {
  const marks = signals.flatMap((signal) =>
    signal.places.filter(inView).map((place) => ({ signal, place, side: signOf(signal.facing) })),
  );
  const masts = groupBy(marks, ({ place, side }) => `${place.track} ${place.km} ${side}`);
  return [...masts.values()].flatMap((mast) => {
    let length = 0;
    return sortBy(mast, ({ signal }) => (signal.type === "main" ? 0 : 1)).map((mark) => {
      const setBack = length;
      length += signalWidth(mark.signal);
      return { ...mark, setBack };
    });
  });
}

function findTags(layout: Layout, range: Range, lamps: readonly Element[]): Tag[] {
  const lines = layout.lines.flatMap(({ id, inward, inTrack, outTrack }) =>
    distinct([inTrack, outTrack]).flatMap((track): Tag[] => {
      const reach = signOf(inward);
      const { fromKm = 0, toKm = 0 } = layout.tracks[track] ?? {};
      const km = reach > 0 ? Math.max(fromKm, range.fromKm) : Math.min(toKm, range.toKm);
      // From a neighbour's box, the same rails lead the other way to the station, not to this line.
      const beyondYard = layout.points.every(({ place }) => !place || (place.km - km) * reach > 0);
      return beyondYard && km >= range.fromKm && km <= range.toKm
        ? [{ kind: "line", text: id, track, km, reach }]
        : [];
    }),
  );
  const sporen = layout.sporen.flatMap(({ id, stretch }): Tag[] => {
    if (!stretch || stretch.fromKm < range.fromKm || stretch.toKm > range.toKm) return [];
    const { track, fromKm, toKm } = stretch;
    const middle = Math.round((fromKm + toKm) / 2);
    const lampThere = lamps.some(({ place }) => place?.track === track && place.km === middle);
    return [{ kind: "spoor", text: id, track, km: lampThere ? middle - 1 : middle, reach: 0 }];
  });
  return [...lines, ...sporen];
}
