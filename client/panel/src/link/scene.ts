import type { Lesson } from "@api/course";
import type { Attempt } from "@api/results";
import type { Description, Post, Station } from "@api/station";
import {
  type Clock,
  type ElementState,
  type Incident,
  type LinkTrain,
  type NextTrain,
  type Notice,
  type PostMessage,
  type Seat,
  Seat_Holder,
  type Train,
  type Update,
  type View,
} from "@api/view";

/** All that this page knows of an exercise at one moment. */
export interface Scene {
  readonly description: Description;
  /** Set if the exercise is a lesson of the course. */
  readonly lesson?: Lesson;
  /** The mark for this post, once the lesson has ended. */
  readonly attempt?: Attempt;
  /** By the key of an element, seal or fault. */
  readonly states: ReadonlyMap<string, ElementState>;
  readonly clock: Clock | undefined;
  readonly trains: readonly Train[];
  /** Those that are between two stations, or turning beyond one. */
  readonly linkTrains: readonly LinkTrain[];
  readonly nextTrains: readonly NextTrain[];
  readonly seats: readonly Seat[];
  readonly messages: readonly PostMessage[];
  readonly incidents: readonly Incident[];
  readonly notices: readonly Notice[];
  readonly seq: bigint;
  /** What happened up to this record is history, and makes no sound. */
  readonly snapshotSeq: bigint;
  readonly timeMs: number;
  /** `performance.now()` when the clock read `timeMs`. */
  readonly receivedAt: number;
}

const MOST_KEPT = 300;
const LONGEST_GUESS_MS = 2500;

/** The scene after `update`; undefined until there has been a snapshot. */
export function advance(scene: Scene | undefined, update: Update): Scene | undefined {
  const moment = { seq: update.seq, timeMs: Number(update.timeMs), receivedAt: performance.now() };
  const { body } = update;
  if (body.case === "snapshot" && body.value.description && body.value.view) {
    const empty = {
      trains: [],
      linkTrains: [],
      nextTrains: [],
      seats: [],
      messages: [],
      incidents: [],
      notices: [],
    };
    const { description, view, lesson } = body.value;
    const start = { description, states: new Map(), clock: undefined, snapshotSeq: update.seq };
    return changed({ ...start, ...empty, ...moment, lesson }, view);
  }
  if (!scene || body.case === "joined") return scene;
  const moved = { ...scene, ...moment };
  return body.case === "change" ? changed(moved, body.value) : moved;
}

function changed(scene: Scene, view: View): Scene {
  const states = view.states.map((state) => [state.element, state] as const);
  return {
    ...scene,
    states: states.length > 0 ? new Map([...scene.states, ...states]) : scene.states,
    clock: view.clock ?? scene.clock,
    attempt: view.attempt ?? scene.attempt,
    trains: view.trains?.trains ?? scene.trains,
    linkTrains: view.trains?.onLinks ?? scene.linkTrains,
    nextTrains: view.nextTrains?.trains ?? scene.nextTrains,
    seats: view.seats?.seats ?? scene.seats,
    messages: appended(scene.messages, view.messages),
    incidents: appended(scene.incidents, view.incidents),
    notices: appended(scene.notices, view.notices),
  };
}

function appended<T>(old: readonly T[], added: readonly T[]): readonly T[] {
  return added.length > 0 ? [...old, ...added].slice(-MOST_KEPT) : old;
}

export const isRunning = ({ clock }: Scene): boolean =>
  !!clock && !clock.paused && !clock.simulated && clock.speedPercent > 0;

/** The speed that the instructor has set, as a factor. The clock may be running ahead, or waiting. */
export const usualSpeed = (clock: Clock | undefined): number =>
  (clock?.usualSpeedPercent ?? 100) / 100;

/**
 * The exercise's time now. It runs on between updates, but not for long without one, and not past
 * the moment at which its speed changes.
 */
export function timeNow(scene: Scene): number {
  if (!isRunning(scene)) return scene.timeMs;
  const elapsed = Math.min(performance.now() - scene.receivedAt, LONGEST_GUESS_MS);
  const guess = scene.timeMs + (elapsed * (scene.clock?.speedPercent ?? 100)) / 100;
  return Math.max(scene.timeMs, Math.min(guess, Number(scene.clock?.paceUntilMs ?? Infinity)));
}

/** A person whose link is down still has the seat. */
export const isTaken = ({ holder }: Seat): boolean =>
  holder === Seat_Holder.PERSON || holder === Seat_Holder.PERSON_AWAY;

export interface Box {
  readonly station: Station;
  readonly post: Post;
}

export function boxesOf(description: Description): Box[] {
  return description.stations.flatMap((station) =>
    station.posts.map((post) => ({ station, post })),
  );
}

export function findBox(description: Description, name: string): Box | undefined {
  return boxesOf(description).find(({ post }) => post.name === name);
}
