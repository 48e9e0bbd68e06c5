import "./diagram.css";

import type { Layout, Post, Station } from "@api/station";
import { useEffect, useMemo, useRef } from "preact/hooks";

import { elementsAt, isOnTableau } from "../apparatus/cabinets";
import { useSize } from "../common/hooks";
import { say, t } from "../common/language";
import type { Scene } from "../link/scene";
import { Bearings } from "./bearings";
import type { Range } from "./features";
import { makePlan } from "./plan";
import { Signal } from "./signal";
import { ClearedRoutes, Crossing, Points, TableauLamp, Tracks, TrackTag } from "./tracks";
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
        <Bearings plan={plan} scene={scene} station={station} own={post} />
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
