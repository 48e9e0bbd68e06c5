import "./diagram.css";

import { Direction, type Link } from "@api/station";
import { useRef } from "preact/hooks";

import { useSize, useTicks } from "../common/hooks";
import { say, t } from "../common/language";
import { clamp, sortBy } from "../common/lists";
import { isRunning, type Scene, timeNow } from "../link/scene";
import { linkTrainLabel } from "./link_trains";
import { moveTo } from "./plan";
import { Cab, cabWidth } from "./trains";

const HEIGHT = 66;
const MARGIN = 8;
const FRAME_MS = 250;

/** The ends of a link from left to right: it goes on from the edge of a station's diagram. */
function endsOf({ description }: Scene, { a, b }: Link) {
  const lines = description.stations.find(({ name }) => name === a?.station)?.layout?.lines;
  const leavesLeftEdge = lines?.find(({ id }) => id === a?.lines[0])?.inward === Direction.UP;
  return leavesLeftEdge ? [b, a] : [a, b];
}

/** The line between two stations, a track each way, with the trains that are on it. */
export function LinkStrip({ scene, link }: { scene: Scene; link: Link }) {
  const box = useRef<HTMLDivElement>(null);
  const { width } = useSize(box);
  const index = scene.description.links.indexOf(link);
  const trains = scene.linkTrains.filter((train) => train.link === index);
  useTicks(FRAME_MS, isRunning(scene) && trains.length > 0);
  const [left, right] = endsOf(scene, link);
  const [from, to] = [say(left?.title), say(right?.title)];
  const length = (link.lengthM / 1000).toLocaleString(t("en-GB", "nl"));

  const track = (sign: number, y: number) => {
    const own = trains.filter(({ toStation }) => (toStation === right?.station) === sign > 0);
    // Trains that left close together stand one behind the other, so that each can be read.
    let limit = width - MARGIN;
    const placed = sortBy(own, ({ leftMs }) => Number(leftMs)).map((train) => {
      const cab = cabWidth(train.number);
      const share = (timeNow(scene) - Number(train.leftMs)) / Number(train.dueMs - train.leftMs);
      const run = Math.min(
        limit,
        MARGIN + cab + clamp(share || 0, 0, 1) * (width - 2 * MARGIN - cab),
      );
      limit = run - cab - 2;
      return { train, run };
    });
    const shift = Math.max(0, MARGIN - limit - 2);
    return (
      <g>
        <path class="track" d={`M${MARGIN} ${y}H${width - MARGIN}`} />
        {placed.map(({ train, run }) => (
          <g
            key={train.number}
            class="train"
            role="img"
            aria-label={linkTrainLabel(scene, train)}
            data-held={train.held}
            transform={moveTo({ x: sign > 0 ? run + shift : width - run - shift, y })}
          >
            <title>{linkTrainLabel(scene, train)}</title>
            <Cab number={train.number} sign={sign} />
          </g>
        ))}
      </g>
    );
  };
  return (
    <div
      ref={box}
      class="diagram link-strip"
      role="group"
      aria-label={t(`The line between ${from} and ${to}`, `De lijn tussen ${from} en ${to}`)}
      title={say(link.about)}
      style={{ "--least-height": `${HEIGHT}px` }}
    >
      <svg width={width} height={HEIGHT}>
        <text class="bearing" x={MARGIN} y="12" text-anchor="start">
          ‹ {from}
        </text>
        <text class="faint" x={width / 2} y="42">
          {length} km
        </text>
        <text class="bearing" x={width - MARGIN} y="12" text-anchor="end">
          {to} ›
        </text>
        {track(-1, 31)}
        {track(1, 53)}
      </svg>
    </div>
  );
}
