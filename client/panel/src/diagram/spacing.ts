// The room that each feature needs along the axis. A track has a lane of its own, and shares the one
// on either side of it with the next row.
import type { Layout } from "@api/station";

import type { Space } from "./axis";
import { BUILDINGS } from "./buildings";
import {
  BRIDGE_LENGTH,
  type Features,
  lengthBehind,
  middleOf,
  opposite,
  reachOf,
  RUN_PER_ROW,
  type Side,
  signOf,
  tagWidth,
  textWidth,
} from "./features";

const around = (lane: string, km: number, width: number): Space => ({
  lane,
  km,
  before: width / 2,
  after: width / 2,
});

const towards = (lane: string, km: number, way: Side, length: number): Space =>
  way > 0 ? { lane, km, before: 2, after: length } : { lane, km, before: length, after: 2 };

export const laneBelow = (row: number): string => `below ${row}`;

const laneBeside = ({ levelOf }: Features, track: number, side: Side) =>
  laneBelow(Math.floor(levelOf(track) + side / 4));

/** What buildings would like to have, at `share` of their size. They get it only if it is left over. */
export function spacesOfBuildings(features: Features, share: number): Space[] {
  return features.scenery.flatMap((item) => {
    const width = BUILDINGS[item.kind]?.width;
    const lane = laneBeside(features, item.track, item.side);
    return width ? [around(lane, middleOf(item), share * (width + 14))] : [];
  });
}

export function spacesOf(layout: Layout, features: Features): Space[] {
  const { rowOf, levelOf } = features;
  const on = (track: number) => `on ${track}`;
  const beside = (track: number, side: Side) => laneBeside(features, track, side);
  const across = (track: number) => [beside(track, -1), on(track), beside(track, 1)];
  const isJoined = (track: number, km: number) =>
    layout.points.some(({ branch, place }) => branch === track && place?.km === km);

  const ends = layout.tracks.flatMap(({ fromKm, toKm }, track) =>
    [fromKm, toKm].flatMap((km) => [
      around(`row ${levelOf(track)}`, km, 0),
      around(on(track), km, 8),
      // A signal of the next row must not seem to stand on a buffer stop.
      ...(isJoined(track, km) ? [] : [-1 as const, 1 as const]).map((side) => ({
        ...around(beside(track, side), km, 4),
        spare: true,
      })),
    ]),
  );
  const signals = features.signals.flatMap((placed) => {
    const { signal, place, facing, side, setBack } = placed;
    const [ahead, behind] = [reachOf(signal).ahead, setBack + lengthBehind(placed)];
    const [before, after] = facing > 0 ? [behind, ahead] : [ahead, behind];
    return [
      { lane: beside(place.track, side), km: place.km, before, after },
      around(on(place.track), place.km, 4),
    ];
  });
  const points = features.points.flatMap(
    ({ points: { id, branch, facing }, place: { track, km }, side }) => {
      const way = signOf(facing);
      // Each end of a crossover needs its half of the climb, and a little more.
      const climb = Math.max(
        rowOf(branch) === undefined ? 0.65 : 1,
        Math.abs(levelOf(branch) - levelOf(track)),
      );
      return [
        around(beside(track, side), km, textWidth(id)),
        towards(beside(track, opposite(side)), km, way, RUN_PER_ROW * Math.min(1, climb)),
        towards(on(branch), km, way, RUN_PER_ROW * climb),
        towards(on(track), km, way, 12),
      ];
    },
  );
  const crossings = features.crossings.flatMap(({ crossing: { id, places }, lowest }) => [
    ...places.flatMap(({ track, km }) => across(track).map((lane) => around(lane, km, 24))),
    around(beside(lowest.track, 1), lowest.km, textWidth(id)),
  ]);
  const tags = features.tags.flatMap((tag) =>
    across(tag.track).map((lane) => ({
      ...(tag.reach
        ? towards(lane, tag.km, tag.reach, tagWidth(tag) + 2)
        : around(lane, tag.km, tagWidth(tag) + 4)),
      spare: true,
    })),
  );
  const bridges = features.scenery
    .filter(({ kind }) => kind === "bridge")
    .flatMap((bridge) =>
      across(bridge.track).map((lane) => around(lane, middleOf(bridge), BRIDGE_LENGTH)),
    );
  const lamps = features.lamps.flatMap(({ element, place: { track, km }, side }) => [
    around(on(track), km, 15),
    ...(side ? [around(beside(track, side), km, textWidth(element.label))] : []),
  ]);
  return [...ends, ...signals, ...points, ...crossings, ...tags, ...bridges, ...lamps];
}
