// What a diagram shows between two kilometres, and on which side of its track.
import {
  Direction,
  type Element,
  type Layout,
  type Layout_Crossing,
  type Layout_Points,
  type Layout_Signal,
  type Place,
} from "@api/station";

import { distinct, groupBy, sortBy } from "../common/lists";
import { elementName, letteringOf, lineName } from "../common/names";

export interface Range {
  readonly fromKm: number;
  readonly toKm: number;
}

export interface Stretch extends Range {
  readonly track: number;
}

/** -1 is above the track, and 1 below it. */
export type Side = -1 | 1;

export interface SignalName {
  /** "signal A" */
  readonly full: string;
  /** "A" */
  readonly short: string;
}

/** Signals that stand together are drawn one behind the other: this one `setBack` from its place. */
export interface PlacedSignal {
  readonly signal: Layout_Signal;
  readonly name: SignalName;
  readonly place: Place;
  /** 1 when it applies to trains that go right. */
  readonly facing: Side;
  /** To the right of those trains, unless a crossover is in the way. */
  readonly side: Side;
  readonly setBack: number;
}

export interface PlacedPoints {
  readonly points: Layout_Points;
  readonly place: Place;
  /** Of its number: away from the branch. */
  readonly side: Side;
}

export interface PlacedCrossing {
  readonly crossing: Layout_Crossing;
  /** Its name goes below the lowest track at its kilometre, which the road need not cross. */
  readonly lowest: Pick<Place, "track" | "km">;
}

export interface PlacedLamp {
  readonly element: Element;
  readonly place: Place;
  /** Of its caption. In the yard it has none: there it stands for the track that it is on. */
  readonly side: Side | undefined;
}

/** A name written on a track. */
export interface Tag {
  readonly kind: "spoor" | "line";
  readonly id: string;
  readonly text: string;
  readonly track: number;
  readonly km: number;
  /** Whether it starts (1) or ends (-1) at `km`, or is centred there (0). */
  readonly reach: Side | 0;
}

export interface PlacedScenery extends Stretch {
  readonly kind: string;
  readonly side: Side;
}

/** What a diagram takes from a station's elements. */
export interface Fittings {
  readonly lamps: readonly Element[];
  /** What is in and beside the track, for the names. */
  readonly lineside: readonly Element[];
}

export interface Features {
  readonly lineside: Fittings["lineside"];
  readonly rows: number;
  /** Counts only the rows in view; undefined for a crossover. */
  readonly rowOf: (track: number) => number | undefined;
  /** Its row; for a crossover, halfway between those that it joins. */
  readonly levelOf: (track: number) => number;
  readonly signals: readonly PlacedSignal[];
  readonly points: readonly PlacedPoints[];
  readonly crossings: readonly PlacedCrossing[];
  readonly lamps: readonly PlacedLamp[];
  readonly tags: readonly Tag[];
  readonly scenery: readonly PlacedScenery[];
}

const YARD_MARGIN_METRES = 150;

export const BRIDGE_LENGTH = 24;
/** How far a branch runs along while it climbs one row. */
export const RUN_PER_ROW = 26;

export const textWidth = (text: string): number => 6.1 * text.length + 4;
export const tagWidth = ({ text }: Tag): number => textWidth(text) + 8;
export const signOf = (direction: Direction): Side => (direction === Direction.UP ? 1 : -1);
export const opposite = (side: Side): Side => (side > 0 ? -1 : 1);
export const middleOf = ({ fromKm, toKm }: Range): number => Math.round((fromKm + toKm) / 2);

/** How far a signal sticks out from its mast, the way that its trains go and the other way. */
export const reachOf = ({ form }: Layout_Signal) =>
  form === "arm" ? { ahead: 18, behind: 7 } : { ahead: 10, behind: 10 };

/** From its mast back to the end of its name. */
export const lengthBehind = ({ signal, name }: PlacedSignal): number =>
  reachOf(signal).behind + textWidth(name.short) + 1;

export function findFeatures(layout: Layout, range: Range, fittings: Fittings): Features {
  const { lamps } = fittings;
  const inView = ({ km }: { km: number }) => km >= range.fromKm && km <= range.toKm;
  const visible = layout.tracks.filter(
    ({ fromKm, toKm }) => toKm > range.fromKm && fromKm < range.toKm,
  );
  const rows = distinct(visible.flatMap(({ row }) => row ?? []));
  const rowOf = (track: number) => {
    const row = layout.tracks[track]?.row;
    return row === undefined ? undefined : rows.filter((other) => other < row).length;
  };
  const levelOf = (track: number): number => {
    const ends = layout.points.flatMap(({ branch, place }) =>
      branch === track && place ? (rowOf(place.track) ?? []) : [],
    );
    return rowOf(track) ?? ends.reduce((sum, row) => sum + row, 0) / Math.max(1, ends.length);
  };
  const crossoverBeside = ({ track, km }: Place, side: Side) =>
    layout.tracks.some(
      ({ fromKm, toKm }, other) =>
        fromKm < km && km < toKm && levelOf(other) === levelOf(track) + side / 2,
    );

  const signals = layout.signals.flatMap((signal) =>
    signal.places.filter(inView).map((place) => {
      const facing = signOf(signal.facing);
      return {
        signal,
        name: nameOf(signal, fittings.lineside),
        place,
        facing,
        side: crossoverBeside(place, facing) ? opposite(facing) : facing,
        setBack: 0,
      };
    }),
  );
  const points = layout.points.flatMap((points): PlacedPoints[] => {
    const { place, branch } = points;
    return place && inView(place)
      ? [{ points, place, side: levelOf(branch) > levelOf(place.track) ? -1 : 1 }]
      : [];
  });
  const crossings = layout.crossings.flatMap((crossing) =>
    crossing.places
      .slice(0, 1)
      .filter(inView)
      .map(({ km, track: crossed }) => {
        const there = layout.tracks.flatMap(({ fromKm, toKm }, track) =>
          fromKm <= km && km <= toKm ? [track] : [],
        );
        return { crossing, lowest: { track: sortBy(there, levelOf).at(-1) ?? crossed, km } };
      }),
  );
  return {
    rows: Math.max(1, rows.length),
    rowOf,
    levelOf,
    lineside: fittings.lineside,
    signals: stacked(signals),
    points,
    crossings,
    lamps: findLamps(layout, lamps).filter(({ place }) => inView(place)),
    tags: findTags(layout, range, lamps),
    scenery: layout.scenery.flatMap(({ kind, beside, above }): PlacedScenery[] =>
      beside && inView({ km: middleOf(beside) })
        ? [
            {
              kind,
              track: beside.track,
              fromKm: beside.fromKm,
              toKm: beside.toKm,
              side: above ? -1 : 1,
            },
          ]
        : [],
    ),
  };
}

function nameOf({ id, element }: Layout_Signal, lineside: readonly Element[]): SignalName {
  const signal = lineside.find(({ key }) => key === element);
  return signal
    ? { full: elementName(signal), short: letteringOf(signal) }
    : { full: id, short: id };
}

function stacked(signals: readonly PlacedSignal[]): PlacedSignal[] {
  const masts = groupBy(signals, ({ place, facing }) => `${place.track} ${place.km} ${facing}`);
  return [...masts.values()].flatMap((mast) => {
    let length = 0;
    return sortBy(mast, ({ signal }) => (signal.type === "main" ? 0 : 1)).map((placed) => {
      const setBack = length && length + reachOf(placed.signal).ahead;
      length = setBack + lengthBehind(placed);
      return { ...placed, setBack };
    });
  });
}

/** Captions go above and below a track by turns, which halves the length that they take. */
function findLamps(layout: Layout, lamps: readonly Element[]): PlacedLamp[] {
  const yard = layout.points.flatMap(({ place }) => place?.km ?? []);
  const placed = lamps.flatMap((element) =>
    element.place ? [{ element, place: element.place }] : [],
  );
  return [...groupBy(placed, ({ place }) => place.track).values()].flatMap((along) =>
    sortBy(along, ({ place }) => place.km).map((lamp, index): PlacedLamp => {
      const inYard =
        lamp.place.km > Math.min(...yard) - YARD_MARGIN_METRES &&
        lamp.place.km < Math.max(...yard) + YARD_MARGIN_METRES;
      return { ...lamp, side: inYard ? undefined : index % 2 ? 1 : -1 };
    }),
  );
}

function findTags(layout: Layout, range: Range, lamps: readonly Element[]): Tag[] {
  const lines = layout.lines.flatMap(({ id, inward, inTrack, outTrack }) =>
    distinct([inTrack, outTrack]).flatMap((track): Tag[] => {
      // Of "Place, middle track", the bearings above the diagram give the place.
      const text = lineName(layout, id).replace(/^.*, /, "");
      const reach = signOf(inward);
      const { fromKm = 0, toKm = 0 } = layout.tracks[track] ?? {};
      const km = reach > 0 ? Math.max(fromKm, range.fromKm) : Math.min(toKm, range.toKm);
      // From a neighbour's box, the same rails lead the other way to the station, not to this line.
      const beyondYard = layout.points.every(({ place }) => !place || (place.km - km) * reach > 0);
      return beyondYard && km >= range.fromKm && km <= range.toKm
        ? [{ kind: "line", id, text, track, km, reach }]
        : [];
    }),
  );
  const sporen = layout.sporen.flatMap(({ id, stretch }): Tag[] => {
    if (!stretch || stretch.fromKm < range.fromKm || stretch.toKm > range.toKm) return [];
    const { track } = stretch;
    const middle = middleOf(stretch);
    const lampThere = lamps.some(({ place }) => place?.track === track && place.km === middle);
    return [{ kind: "spoor", id, text: id, track, km: lampThere ? middle - 1 : middle, reach: 0 }];
  });
  return [...lines, ...sporen];
}
