import "./diagram.css";

import type { Layout, Post, Station } from "@api/station";
import { useEffect, useMemo, useRef } from "preact/hooks";

import { elementsAt, isOnTableau } from "../apparatus/cabinets";
import { useSize } from "../common/hooks";
import { language, say, t } from "../common/language";
import type { Scene } from "../link/scene";
import { Bearings } from "./bearings";
import type { Range } from "./features";
import { makePlan } from "./plan";
import { Scenery } from "./scenery";
import { findSites } from "./scenery_sites";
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
  const tongue = language.value;
  const { plan, sites } = useMemo(() => {
    const lamps = post ? elementsAt(station, post.name).filter(isOnTableau) : [];
    const lineside = elementsAt(station, "");
    const plan = makePlan(layout, rangeOf(layout, post), { lamps, lineside }, room);
    return { plan, sites: findSites(plan, station.posts) };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Signals and lines are named in the page's language.
  }, [station, layout, post, room, tongue]);
  // The same nodes are given back until the plan changes, and Preact then skips them.
  const [scenery, tracks] = useMemo(
    () => [
      <Scenery plan={plan} sites={sites} own={post} />,
      <Tracks plan={plan} tableau={plan.lamps.length > 0} />,
    ],
    [plan, sites, post],
  );
  const sheet = {
    viewBox: `0 0 ${plan.width} ${plan.height}`,
    width: Math.floor(plan.width * plan.zoom),
    height: Math.floor(plan.height * plan.zoom),
  };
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
      <svg {...sheet}>
        {scenery}
        <Bearings plan={plan} scene={scene} station={station} own={post} sites={sites} />
        {plan.crossings.map((placed) => (
          <Crossing key={placed.crossing.id} plan={plan} placed={placed} />
        ))}
        {tracks}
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
      </svg>
      <svg class="moving-layer" {...sheet}>
        <Trains plan={plan} scene={scene} station={station.name} />
      </svg>
    </div>
  );
}
