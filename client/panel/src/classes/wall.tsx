import "./wall.css";

import {
  ClassService,
  Crew_Phase as Phase,
  type Tile,
  Tile_Link as Link,
  type Wall,
} from "@api/class";
import { useRef, useState } from "preact/hooks";

import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { distinct, sortBy } from "../common/lists";
import { classFields, type ClassContext, crewsAtWork, instruct } from "./class_calls";
import { MoveDialog } from "./move_dialog";
import { lookInAddress, placeOfTile } from "./places";
import { Rank, TraineeTile } from "./tile";
import { needInWords } from "./tile_words";

/** Up to this many tiles fit on a laptop's screen at their full width. */
const FEW_TILES = 12;
const MOST_NEEDS_LISTED = 4;

/** A tile for each trainee. Whoever needs help is marked where they are, and listed above. */
export function TileWall(props: ClassContext) {
  const { connection, wall, attempt } = props;
  const [moving, setMoving] = useState("");
  const [order, pointerEvents] = useSteadyOrder(inCrewOrder(wall));
  const shared = wall.crews.filter(({ members }) => members.length > 1);
  const anyAtWork = crewsAtWork(wall).length > 0;
  const toMove = wall.tiles.find(({ trainee }) => trainee === moving);

  const lowerHand = ({ trainee }: Tile) => {
    const change = { case: "handRaised", value: false } as const;
    const request = { ...classFields(props), trainee, change };
    void attempt(() => connection.call(ClassService.method.updateDesk, request));
  };
  const crewNumberOf = ({ crew }: Tile) =>
    shared.findIndex(({ exercise }) => exercise === crew) + 1 || undefined;
  return (
    <div class="wall" data-many={order.length > FEW_TILES} data-at-work={anyAtWork}>
      {(anyAtWork || wall.assigned) && (
        <div class="wall-bar">
          <Clocks {...props} />
          <Needs wall={wall} />
        </div>
      )}
      <ul class="tiles" aria-label={t("Trainees", "Cursisten")} {...pointerEvents}>
        {order.map((tile) => (
          <TraineeTile
            key={tile.trainee}
            connection={connection}
            tile={tile}
            place={placeOfTile(wall, tile)}
            crewNumber={crewNumberOf(tile)}
            onLowerHand={() => lowerHand(tile)}
            onMove={anyAtWork ? () => setMoving(tile.trainee) : undefined}
          />
        ))}
      </ul>
      {toMove && <MoveDialog {...props} tile={toMove} onClose={() => setMoving("")} />}
    </div>
  );
}

/** By name, except that a crew sits together, where its first member would be. */
function inCrewOrder({ tiles }: Wall): Tile[] {
  const groups = distinct(tiles.map(({ crew, trainee }) => crew || trainee));
  return sortBy(tiles, ({ crew, trainee }) => groups.indexOf(crew || trainee));
}

/** While a mouse is over the list, its order is kept and newcomers go to the end. */
function useSteadyOrder(tiles: readonly Tile[]) {
  const [held, setHeld] = useState(false);
  const shown = useRef<readonly string[]>([]);
  const before = new Map(shown.current.map((trainee, index) => [trainee, index]));
  const order = held ? sortBy(tiles, ({ trainee }) => before.get(trainee) ?? before.size) : tiles;
  shown.current = order.map(({ trainee }) => trainee);
  const events = { onPointerEnter: () => setHeld(true), onPointerLeave: () => setHeld(false) };
  return [order, events] as const;
}

/** What the clocks are doing, and the one button that sets going all that stand still. */
function Clocks(props: ClassContext) {
  const { wall, attempt } = props;
  const crews = crewsAtWork(wall);
  const paused = crews.filter(({ phase }) => phase === Phase.PAUSED).length;
  const running = crews.some(({ phase }) => phase === Phase.RUNNING);
  // The server does not start a crew of which nobody is there.
  const attended = new Set(wall.tiles.flatMap(({ link, crew }) => (link === Link.UP ? crew : [])));
  const waiting = crews.filter(
    ({ phase, exercise }) => phase === Phase.GETTING_READY && attended.has(exercise),
  );
  const workers = waiting.flatMap(({ members }) => members).filter(({ looksOn }) => !looksOn);
  const ready = workers.filter((member) => member.ready).length;
  const lessons = distinct(crews.map(({ title }) => say(title))).join(", ") || say(wall.assigned);

  let text = lessons;
  if (paused > 0 && !running) {
    text = t(
      "All clocks stand still, after a pause or a restart of the server.",
      "Alle klokken staan stil, na een pauze of een herstart van de server.",
    );
  } else if (paused > 0) {
    text = t(
      `Clocks that stand still: ${paused} of ${crews.length}`,
      `Klokken die stilstaan: ${paused} van ${crews.length}`,
    );
  } else if (waiting.length > 0) {
    text = `${lessons}: ${t(`${ready} of ${workers.length} ready`, `${ready} van ${workers.length} gereed`)}`;
  } else if (!running) {
    text = `${lessons}: ${t("whoever comes in gets a post", "wie binnenkomt krijgt een post")}`;
  }
  return (
    <div class="clocks" data-paused={paused > 0}>
      {paused + waiting.length > 0 && (
        <button
          type="button"
          class="button primary"
          onClick={() => void attempt(() => instruct(props, "resume"))}
        >
          <Icon name="play" />
          {paused > 0 ? t("Resume all", "Alles hervatten") : t("Start all", "Alles starten")}
        </button>
      )}
      <p role="status">{text}</p>
    </div>
  );
}

/** The most pressing first, since in a large class their tiles may be off the screen. */
function Needs({ wall }: { wall: Wall }) {
  const pressing = sortBy(
    wall.tiles.filter(({ rank }) => rank > 0),
    ({ rank }) => rank,
  );
  const [order, pointerEvents] = useSteadyOrder(pressing.slice(0, MOST_NEEDS_LISTED));
  return (
    <ol class="needs" aria-label={t("Who needs you", "Wie u nodig heeft")} {...pointerEvents}>
      {order.map((tile) => {
        const place = placeOfTile(wall, tile);
        return (
          <li key={tile.trainee}>
            <a href={place && lookInAddress(place)}>
              <Rank rank={tile.rank} />
              <b>{tile.name}</b> {needInWords(tile).toLowerCase()}
            </a>
          </li>
        );
      })}
    </ol>
  );
}
