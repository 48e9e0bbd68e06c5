// Where a train would go from each clear signal. This is geometry alone: it follows the points as they
// lie, and says nothing of whether they are locked.
import type { Layout, Layout_Points } from "@api/station";

import { sortBy } from "../common/lists";
import { opposite, type Side, signOf, type Stretch } from "./features";

type StateOf = (key: string) => string;

/** The track beyond every clear signal, as far as the next signal or the end of the rails. */
export function clearedRoutes(layout: Layout, stateOf: StateOf): Stretch[] {
  return layout.signals
    .filter(({ type, element }) => type !== "distant" && isClear(stateOf(element)))
    .flatMap(({ places, facing }) => {
      const routes = places.map(({ track, km }) =>
        follow(layout, stateOf, track, km, signOf(facing)),
      );
      // A signal that serves several tracks speaks to the one for which the points lie.
      return routes.filter(({ open }) => open).flatMap(({ stretches }) => stretches);
    });
}

const isClear = (aspect: string) => aspect === "proceed" || aspect === "on-sight";

interface Route {
  readonly stretches: Stretch[];
  /** False if it meets points that lie against it, or cannot be seen. */
  readonly open: boolean;
}

function follow(layout: Layout, stateOf: StateOf, track: number, km: number, way: Side): Route {
  const { fromKm = km, toKm = km } = layout.tracks[track] ?? {};
  const ahead = (place: { track: number; km: number } | undefined) =>
    place?.track === track && (place.km - km) * way > 0;
  const branching = (points: Layout_Points) => stateOf(points.element) === points.toBranch;
  const straight = (points: Layout_Points) =>
    !branching(points) && ["normal", "reversed"].includes(stateOf(points.element));

  const stops = layout.signals
    .filter(({ type, facing }) => type !== "distant" && signOf(facing) === way)
    .flatMap(({ places }) => places.filter(ahead))
    .map((place) => ({ km: place.km, points: undefined }));
  const turns = layout.points
    .filter((points) => ahead(points.place) && !straight(points))
    .map((points) => ({ km: points.place?.km ?? km, points }));
  const [next] = sortBy([...stops, ...turns], (place) => place.km * way);

  const end = next?.km ?? (way > 0 ? toKm : fromKm);
  const here = { track, fromKm: Math.min(km, end), toKm: Math.max(km, end) };
  const onTo = (other: number): Route => {
    const { stretches, open } = follow(layout, stateOf, other, end, way);
    return { stretches: [here, ...stretches], open };
  };
  const ending = (open: boolean): Route => ({ stretches: [here], open });

  if (next?.points) {
    const { points } = next;
    return branching(points) && signOf(points.facing) === way ? onTo(points.branch) : ending(false);
  }
  const joint = layout.points.find(
    ({ branch, place, facing }) =>
      branch === track && place?.km === end && signOf(facing) === opposite(way),
  );
  if (next || !joint?.place) return ending(true);
  return branching(joint) ? onTo(joint.place.track) : ending(false);
}
