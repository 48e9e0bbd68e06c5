import "./diagram.css";

import { Direction, type Layout, type Post, type Station } from "@api/station";
import { useEffect, useMemo, useRef } from "preact/hooks";

import { elementsAt, isOnTableau } from "../apparatus/cabinets";
import { useSize } from "../common/hooks";
import { say, t } from "../common/language";
import { clamp, distinct } from "../common/lists";
import { shortPost } from "../common/names";
import type { Scene } from "../link/scene";
import type { Range } from "./features";
import { makePlan, moveTo } from "./plan";
import { Signal } from "./signal";
import {
  ClearedRoutes,
  Crossing,
  type PlanProps,
  Points,
  TableauLamp,
  Tracks,
  TrackTag,
} from "./tracks";
import { Trains } from "./trains";

interface DiagramProps {
  readonly scene: Scene;
  readonly station: Station;
  readonly layout: Layout;
  /** Whose view this is; without one, all of the station and its lines. */
  readonly post?: Post;
}

export function rangeOf({ tracks }: Layout, post: Post | undefined): Range {
  const fromKm = Math.min(...tracks.map((track) => track.fromKm));
  const toKm = Math.max(...tracks.map((track) => track.toKm));
  return post
    ? { fromKm: Math.max(fromKm, post.viewFromKm), toKm: Math.min(toKm, post.viewToKm) }
    : { fromKm, toKm };
}

/** The track diagram. It fills its box, and scrolls sideways where it cannot be made to fit. */
export function Diagram({ scene, station, layout, post }: DiagramProps) {
  const box = useRef<HTMLDivElement>(null);
  const room = useSize(box);
  const lamps = useMemo(
    () => (post ? elementsAt(station, post.name).filter(isOnTableau) : []),
    [station, post],
  );
  const plan = useMemo(
    () => makePlan(layout, rangeOf(layout, post), lamps, room),
    [layout, post, lamps, room],
  );
  const ownX = post && plan.x(post.km) * plan.zoom - room.width / 2;
  useEffect(() => box.current?.scrollTo({ left: ownX }), [ownX]);

  return (
    <div
      ref={box}
      class="diagram"
      role="group"
      aria-label={`${t("Track diagram", "Sporenplan")} ${say(station.title)}`}
      tabIndex={plan.width * plan.zoom > room.width + 1 ? 0 : undefined}
      data-least-width={plan.least.width}
      style={{ "--least-height": `${plan.least.height}px` }}
    >
      <svg
        viewBox={`0 0 ${plan.width} ${plan.height}`}
        width={Math.floor(plan.width * plan.zoom)}
        height={Math.floor(plan.height * plan.zoom)}
      >
        <Bearings plan={plan} station={station} own={post} />
        {plan.crossings.map((placed) => (
          <Crossing key={placed.crossing.id} plan={plan} placed={placed} />
        ))}
        <Tracks plan={plan} tableau={lamps.length > 0} />
        {plan.points.map((placed) => (
          <Points key={placed.points.id} plan={plan} placed={placed} />
        ))}
        <ClearedRoutes plan={plan} />
        {plan.tags.map((tag, index) => (
          <TrackTag key={index} plan={plan} tag={tag} />
        ))}
        {plan.signals.map((placed, index) => (
          <Signal key={index} plan={plan} placed={placed} />
        ))}
        {plan.lamps.map((placed) => (
          <TableauLamp key={placed.element.key} plan={plan} placed={placed} />
        ))}
        <Trains plan={plan} scene={scene} station={station.name} />
      </svg>
    </div>
  );
}

/** Along the top: where each end leads, and where the boxes stand. */
function Bearings({ plan, station, own }: PlanProps & { station: Station; own: Post | undefined }) {
  const beyond = (inward: Direction) => {
    const inView = (id: string) =>
      plan.tags.some(({ kind, text }) => kind === "line" && text === id);
    const lines = plan.layout.lines.filter(
      (line) => line.inward === inward && (own?.role !== "neighbour" || inView(line.id)),
    );
    // The lines of one route are titled "Place, track a" and "Place, track b".
    const places = distinct(
      lines.map(({ id, title }) => (say(title) || id).replace(/\s*[,(].*/, "")),
    );
    return places.join(", ") || (own?.role === "neighbour" ? say(station.title) : "");
  };
  const [left, right] = [beyond(Direction.UP), beyond(Direction.DOWN)];
  const boxes = station.posts.filter(({ km }) => km >= plan.fromKm && km <= plan.toKm);
  return (
    <>
      <text class="bearing" x="8" y="12" text-anchor="start">
        {left && `‹ ${left}`}
      </text>
      <text class="bearing" x={plan.width - 8} y="12" text-anchor="end">
        {right && `${right} ›`}
      </text>
      {boxes.map((post) => {
        const x = clamp(plan.x(post.km), 8 * left.length + 40, plan.width - 8 * right.length - 60);
        return (
          <g key={post.name} class="box" data-own={post === own} transform={moveTo({ x, y: 12 })}>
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
