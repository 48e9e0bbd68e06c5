import { Direction, type Post, type Station } from "@api/station";

import { say } from "../common/language";
import { clamp, distinct, sortBy } from "../common/lists";
import { shortPost } from "../common/names";
import type { Scene } from "../link/scene";
import { linkTrainLabel, trainsBeyond } from "./link_trains";
import { moveTo } from "./plan";
import type { Site } from "./scenery_sites";
import type { PlanProps } from "./tracks";
import { Cab, cabWidth } from "./trains";

interface BearingsProps extends PlanProps {
  readonly scene: Scene;
  readonly station: Station;
  readonly own: Post | undefined;
  readonly sites: readonly Site[];
}

const ROW = 12;
const LETTER_WIDTH = 8;
const GAP = 4;

/** Along the top: where each end leads, which trains are beyond it, and any box with no room below. */
export function Bearings({ plan, scene, station, own, sites }: BearingsProps) {
  const placesBeyond = (inward: Direction) => {
    const inView = (id: string) => plan.tags.some((tag) => tag.kind === "line" && tag.id === id);
    const lines = plan.layout.lines.filter(
      (line) => line.inward === inward && (own?.role !== "neighbour" || inView(line.id)),
    );
    // The lines of one route are titled "Place, track a" and "Place, track b".
    const places = distinct(
      lines.map(({ id, title }) => (say(title) || id).replace(/\s*[,(].*/, "")),
    );
    return places.join(", ") || (own?.role === "neighbour" ? say(station.title) : "");
  };
  const widthOf = (inward: Direction) => LETTER_WIDTH * placesBeyond(inward).length + 20;
  // A view of the whole line draws each link itself. The next train to enter comes first.
  const trains = sortBy(
    trainsBeyond(scene, station, own).filter(({ train }) => !!own || train.link === undefined),
    ({ train, approaching }) => (approaching ? Number(train.dueMs) : Number.MAX_SAFE_INTEGER),
  );
  // The desk also lists those for which there is no room here.
  let room = plan.width - widthOf(Direction.UP) - widthOf(Direction.DOWN);
  const shown = trains.filter(({ train }) => (room -= cabWidth(train.number) + GAP) >= 0);
  const end = (inward: Direction) => {
    const inwards = inward === Direction.UP ? 1 : -1;
    let taken = widthOf(inward);
    const cabs = shown
      .filter((beyond) => beyond.inward === inward)
      .toReversed()
      .map(({ train, approaching }) => {
        const nose = approaching ? taken + cabWidth(train.number) : taken;
        taken += cabWidth(train.number) + GAP;
        return (
          <g
            key={train.number}
            class="train beyond"
            role="img"
            aria-label={linkTrainLabel(scene, train)}
            transform={moveTo({ x: inwards > 0 ? nose : plan.width - nose, y: ROW })}
          >
            <title>{linkTrainLabel(scene, train)}</title>
            <Cab number={train.number} sign={approaching ? inwards : -inwards} />
          </g>
        );
      });
    return { places: placesBeyond(inward), cabs, taken };
  };
  const [left, right] = [end(Direction.UP), end(Direction.DOWN)];
  const [leastX, mostX] = [left.taken + 20, plan.width - right.taken - 40];
  const crowded = shown.length > 0 && mostX < leastX;
  const boxes = station.posts
    .filter(({ km }) => !crowded && km >= plan.fromKm && km <= plan.toKm)
    .filter((post) => !sites.some((site) => site.post === post));
  return (
    <>
      <text class="bearing" x="8" y={ROW} text-anchor="start">
        {left.places && `‹ ${left.places}`}
      </text>
      <text class="bearing" x={plan.width - 8} y={ROW} text-anchor="end">
        {right.places && `${right.places} ›`}
      </text>
      {left.cabs}
      {right.cabs}
      {boxes.map((post) => {
        const x = clamp(plan.x(post.km), leastX, mostX);
        return (
          <g key={post.name} class="box" data-own={post === own} transform={moveTo({ x, y: ROW })}>
            <path fill-rule="evenodd" d="M-9-3 0-8l9 5H7v10H-7V-3zM-4.5-2v4h9v-4z" />
            <text x="11" text-anchor="start">
              {shortPost(post.name)}
            </text>
          </g>
        );
      })}
    </>
  );
}
