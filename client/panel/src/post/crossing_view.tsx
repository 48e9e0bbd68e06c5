import "../road/road.css";

import type { Layout, Layout_Crossing } from "@api/station";
import type { Train } from "@api/view";
import { useMemo } from "preact/hooks";

import { usePost } from "../apparatus/post_context";
import { useTicks } from "../common/hooks";
import { t } from "../common/language";
import { sortBy } from "../common/lists";
import { nameAmong, stateName } from "../common/names";
import { signOf } from "../diagram/features";
import { moveTo } from "../diagram/plan";
import { Leader, leaderLength, stockOf, Trailer, trailersIn } from "../diagram/rolling_stock";
import { useTrains } from "../diagram/trains";
import { type Box, isRunning, type Scene, timeNow } from "../link/scene";
import { Barrier, useLift } from "../road/barrier";
import { Landscape } from "../road/landscape";
import { barrierAt, project, trackAt } from "../road/projection";
import { type Lane, Traffic, type Vehicle, visibilityOf } from "../road/traffic";
import { RoadVehicle } from "../road/vehicles";

interface CrossingViewProps {
  readonly scene: Scene;
  readonly box: Box;
  readonly layout: Layout;
}

const VIEW_BOX = "-225 -92 420 190";
const FRAME_MS = { usual: 66, calm: 500 };
/** On a faster clock, moving traffic would only flicker. */
const RACING_PERCENT = 800;
const UNITS_PER_METRE = 7;
const TRAIN_SCALE = 2.7;
const IN_SIGHT_METRES = 150;

/** What a keeper sees: the nearest worked crossing, its barriers, the road traffic and the trains. */
export function CrossingView(props: CrossingViewProps) {
  const { stateOf } = usePost();
  const distance = ({ places }: Layout_Crossing) =>
    Math.abs((places[0]?.km ?? 0) - props.box.post.km);
  const [crossing] = sortBy(
    props.layout.crossings.filter(({ worked }) => worked),
    distance,
  );
  const tracks = crossing?.places.length ?? 0;
  const landscape = useMemo(() => <Landscape tracks={tracks} />, [tracks]);
  if (!crossing) return null;
  const state = stateOf(crossing.element);
  const label = `${nameAmong(props.box.station.elements, crossing.element)}: ${stateName(state)}`;
  return (
    <div class="road-view" data-state={state} data-element={crossing.element}>
      <svg viewBox={VIEW_BOX} role="img" aria-label={label}>
        {landscape}
      </svg>
      <svg class="moving-layer" viewBox={VIEW_BOX} aria-hidden="true">
        <AllThatMoves key={crossing.element} {...props} crossing={crossing} state={state} />
      </svg>
      <p class="badge">
        {t("Barriers", "Bomen")}: {stateName(state)}
      </p>
    </div>
  );
}

/** It is drawn from the far side to the near one. */
function AllThatMoves({
  scene,
  box,
  layout,
  crossing,
  state,
}: CrossingViewProps & { crossing: Layout_Crossing; state: string }) {
  const calm =
    (scene.clock?.speedPercent ?? 0) > RACING_PERCENT ||
    matchMedia("(prefers-reduced-motion: reduce)").matches;
  useTicks(calm ? FRAME_MS.calm : FRAME_MS.usual, isRunning(scene));
  const tracks = sortBy(crossing.places, ({ track }) => layout.tracks[track]?.row ?? 0);
  const trains = useTrains(scene, box.station.name, layout).flatMap(({ train, stretches }) => {
    const sign = signOf(train.direction);
    const front = stretches.at(-1);
    const past = front
      ? ((sign > 0 ? front.toKm : front.fromKm) - (tracks[0]?.km ?? 0)) * sign
      : -Infinity;
    const index = tracks.findLastIndex(({ track }) =>
      stretches.some((stretch) => stretch.track === track),
    );
    const inSight = past > -IN_SIGHT_METRES && past < train.lengthM + IN_SIGHT_METRES;
    return inSight && index >= 0 ? [{ train, past, along: trackAt(index, tracks.length) }] : [];
  });

  const barrier = barrierAt(tracks.length);
  const traffic = useMemo(() => new Traffic(barrier), [barrier]);
  const trainOnRoad = trains.some(({ train, past }) => past > -10 && past < train.lengthM + 10);
  traffic.advance(state !== "open" || trainOnRoad, scene.timeMs, timeNow(scene));
  if (state === "closed" || trainOnRoad) traffic.clearCrossing();
  const vehicles = (beyond: boolean) =>
    traffic.lanes.flatMap((lane) =>
      sortBy(lane.vehicles, ({ position }) => -lane.way * position)
        .filter(
          ({ position, speed }) => lane.way * position > barrier === beyond && !(calm && speed > 0),
        )
        .map((vehicle) => (
          <OnTheRoad key={`${lane.across} ${vehicle.id}`} lane={lane} vehicle={vehicle} />
        )),
    );
  const lift = useLift(state, timeNow(scene));
  return (
    <>
      <g>{vehicles(true)}</g>
      <Barrier along={barrier} side={1} lift={lift} />
      <g>
        {sortBy(trains, ({ along }) => -along).map((passing) => (
          <PassingTrain key={passing.train.number} {...passing} />
        ))}
      </g>
      <Barrier along={-barrier} side={-1} lift={lift} />
      <g>{vehicles(false)}</g>
    </>
  );
}

function OnTheRoad({ lane, vehicle }: { lane: Lane; vehicle: Vehicle }) {
  const { way, across } = lane;
  const { id, kind, position, speed } = vehicle;
  const drawing = useMemo(
    () => <RoadVehicle kind={kind} way={way} variety={id} />,
    [kind, way, id],
  );
  return (
    <g
      data-vehicle={kind}
      data-waiting={speed === 0}
      transform={moveTo(project(way * position, across))}
      opacity={visibilityOf(lane, vehicle)}
    >
      {drawing}
    </g>
  );
}

/** Its front is `past` metres beyond the road. */
function PassingTrain({ train, past, along }: { train: Train; past: number; along: number }) {
  const { number, lengthM } = train;
  const sign = signOf(train.direction);
  const stock = stockOf(train);
  const drawing = useMemo(() => {
    const leading = leaderLength(stock, number);
    const trailers = trailersIn(stock, (lengthM * UNITS_PER_METRE) / TRAIN_SCALE - leading);
    const end = trailers.reduce((sum, { length }) => sum + length, leading);
    return (
      <>
        {trailers.map(({ behind, length }, index) => (
          <g
            key={index}
            transform={`translate(${-sign * (leading + behind)}) scale(${(sign * length) / stock.trailerLength} 1)`}
          >
            <Trailer stock={stock} index={index} />
          </g>
        ))}
        <Leader stock={stock} number={number} sign={sign} />
        <circle class="tail-lamp" cx={-sign * (end + 0.5)} cy="1" r="1.5" />
      </>
    );
  }, [stock, number, lengthM, sign]);
  const front = project(along - 6, sign * past * UNITS_PER_METRE, 7 * TRAIN_SCALE);
  return (
    <g data-stock={stock.name} transform={`${moveTo(front)} scale(${TRAIN_SCALE})`}>
      {drawing}
    </g>
  );
}
