// A post's track diagram for a tile. It names nothing, and is drawn only when the server reports
// a change: at this scale a train moves a pixel or two between reports.
import "./small_diagram.css";

import type { Layout, Post } from "@api/station";
import type { Train } from "@api/view";
import { useMemo } from "preact/hooks";

import { t } from "../common/language";
import { clearedRoutes } from "../diagram/cleared_routes";
import { rangeOf } from "../diagram/diagram";
import { signOf, type Stretch } from "../diagram/features";
import { cornersOf, makePlan, moveTo, pathOf, type Plan, type Point } from "../diagram/plan";
import type { Connection } from "../link/connection";
import { useFeed } from "../link/feed";
import { findBox, type Scene, usualSpeed } from "../link/scene";

const SIZE = { width: 300, height: 62 };
const MARGIN = { x: 4, y: 10 };
const MOST_ROW_GAP = 16;

interface SmallDiagramProps {
  readonly connection: Connection;
  readonly exercise: string;
  readonly post: string;
}

export function SmallDiagram({ connection, exercise, post }: SmallDiagramProps) {
  const [, { scene }] = useFeed(connection, exercise, undefined, post);
  const box = scene && findBox(scene.description, post);
  const speed = usualSpeed(scene?.clock);
  return (
    <svg class="small-diagram" viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}>
      {box?.station.layout && scene && (
        <Railway scene={scene} layout={box.station.layout} post={box.post} />
      )}
      {speed !== 1 && (
        <text class="speed" x={SIZE.width - MARGIN.x} y={14}>
          ×{speed}
        </text>
      )}
    </svg>
  );
}

/** The plan of the full diagram, squeezed to fit. */
interface Sketch {
  readonly plan: Plan;
  readonly fit: (point: Point) => Point;
  readonly path: (stretches: readonly Stretch[]) => string;
  readonly tracks: string;
}

function makeSketch(layout: Layout, post: Post): Sketch {
  const plan = makePlan(
    layout,
    rangeOf(layout, post),
    { lamps: [], lineside: [] },
    { width: 0, height: 0 },
  );
  const all = layout.tracks.map(({ fromKm, toKm }, track) => ({ track, fromKm, toKm }));
  const heights = all.flatMap((stretch) => cornersOf(plan, stretch)).map(({ y }) => y);
  const [top, bottom] = [Math.min(...heights), Math.max(...heights)];
  const depth = Math.min(SIZE.height - 2 * MARGIN.y, MOST_ROW_GAP * (plan.rows - 1));
  const fit = ({ x, y }: Point) => ({
    x: MARGIN.x + (x / plan.width) * (SIZE.width - 2 * MARGIN.x),
    y: SIZE.height / 2 + ((y - (top + bottom) / 2) / Math.max(1, bottom - top)) * depth,
  });
  const path = (stretches: readonly Stretch[]) =>
    stretches.map((stretch) => pathOf(cornersOf(plan, stretch).map(fit))).join("");
  return { plan, fit, path, tracks: path(all) };
}

function Railway({ scene, layout, post }: { scene: Scene; layout: Layout; post: Post }) {
  const sketch = useMemo(() => makeSketch(layout, post), [layout, post]);
  const { states } = scene;
  // The same nodes are given back until a state changes, and Preact then skips them.
  const apparatus = useMemo(() => <Apparatus sketch={sketch} states={states} />, [sketch, states]);
  return (
    <>
      {apparatus}
      {scene.trains.map((train) => (
        <SmallTrain key={train.number} sketch={sketch} train={train} />
      ))}
    </>
  );
}

function Apparatus({ sketch, states }: { sketch: Sketch; states: Scene["states"] }) {
  const { plan, fit, path, tracks } = sketch;
  const stateOf = (key: string) => states.get(key)?.state ?? "";
  const signals = plan.signals.filter(({ signal }) => signal.type === "main");
  return (
    <>
      {plan.crossings.map(({ crossing }) => {
        const places = crossing.places.map((place) => fit(plan.at(place)));
        const heights = places.map(({ y }) => y);
        const d = `M${places[0]?.x ?? 0} ${Math.min(...heights) - 7}V${Math.max(...heights) + 7}`;
        return <path key={crossing.id} class="way" data-state={stateOf(crossing.element)} d={d} />;
      })}
      <path class="small-track" d={tracks} />
      <path class="cleared" d={path(clearedRoutes(plan.layout, stateOf))} />
      {signals.map(({ signal, place, facing, side }, index) => {
        const { x, y } = fit(plan.at(place));
        const clear = ["proceed", "on-sight"].includes(stateOf(signal.element));
        // A block at stop and an arrow when clear, so that the colour is not all.
        return (
          <path
            key={index}
            class={clear ? "go" : "halt"}
            transform={`${moveTo({ x, y: y + 5 * side })} scale(${facing} 1)`}
            d={clear ? "M-7-3.5 1 0l-8 3.5z" : "M-4.5-2.2h4.5v4.4h-4.5z"}
          />
        );
      })}
    </>
  );
}

function SmallTrain({ sketch: { plan, fit, path }, train }: { sketch: Sketch; train: Train }) {
  const sign = signOf(train.direction);
  const inView = train.occupies.map((stretch) => cornersOf(plan, stretch));
  const nose = inView.findLast((corners) => corners.length > 0)?.at(sign > 0 ? -1 : 0);
  if (!nose) return null;
  return (
    <g
      class="small-train"
      role="img"
      aria-label={t(`train ${train.number}`, `trein ${train.number}`)}
    >
      <path class="body" d={path(train.occupies)} />
      <path transform={`${moveTo(fit(nose))} scale(${sign} 1)`} d="M3 0l-5-4.5h-12v9h12z" />
    </g>
  );
}
