// Road traffic, which is only a picture: the server knows nothing of it. It goes by the exercise's
// clock, so it stands when that does, and a queue grows for as long as the barriers are shut.
import { clamp } from "../common/lists";
import { HORIZON } from "./projection";

export type VehicleKind = "cyclist" | "car" | "beetle" | "lorry" | "cart";

/** In units of the picture, and those a second. */
const KINDS: Record<VehicleKind, { length: number; speed: number }> = {
  cyclist: { length: 26, speed: 28 },
  car: { length: 50, speed: 52 },
  beetle: { length: 44, speed: 48 },
  lorry: { length: 66, speed: 42 },
  cart: { length: 72, speed: 25 },
};
const CARRIAGEWAY: readonly VehicleKind[] = ["beetle", "lorry", "car", "cart", "beetle", "car"];

export interface Vehicle {
  readonly id: number;
  readonly kind: VehicleKind;
  /** Of its front, from the middle of the crossing and the way that it goes. */
  position: number;
  speed: number;
}

export interface Lane {
  /** 1 goes away from the keeper, and -1 comes towards them. */
  readonly way: 1 | -1;
  readonly across: number;
  readonly kinds: readonly VehicleKind[];
  /** The mean time from one arrival to the next. */
  readonly seconds: number;
  /** The first is furthest on. */
  vehicles: Vehicle[];
  nextDue: number;
  arrived: number;
}

/** Where the road begins and ends, from the keeper's side. */
const ROAD = { near: -400, far: HORIZON };

const STEP_SECONDS = 0.2;
/** Nothing that happened longer ago still shows. */
const MEMORY_SECONDS = 150;
const ACCELERATION = 16;
const GAP = 7;
const STOP_SHORT = 14;
const FADING_LENGTH = 25;

/** From 0 to 1: a vehicle fades at either end of the road, and is gone before it passes the horizon. */
export function visibilityOf({ way }: Lane, { kind, position }: Vehicle): number {
  const farEnd = way > 0 ? position : KINDS[kind].length - position;
  return clamp(Math.min(way * position - ROAD.near, ROAD.far - farEnd) / FADING_LENGTH, 0, 1);
}

/** From 0 to 1. It looks like chance, but is the same for the same `seed`. */
const scatter = (seed: number) => Math.abs(Math.sin(seed * 12.9898) * 43758.5453) % 1;

export class Traffic {
  /** From the left of the road to the right, which is the order in which they hide each other. */
  readonly lanes: readonly Lane[] = [
    newLane(-1, -47, ["cyclist"], 29),
    newLane(-1, -19, CARRIAGEWAY.toReversed(), 21),
    newLane(1, 19, CARRIAGEWAY, 18),
    newLane(1, 48, ["cyclist"], 33),
  ];
  #seconds: number | undefined;
  #shut = false;

  /** `barrier` is the distance from the middle of the crossing to either barrier. */
  constructor(private readonly barrier: number) {}

  /** Goes on to `nowMs`. The road has been `shut`, or not, since `sinceMs` at the latest. */
  advance(shut: boolean, sinceMs: number, nowMs: number): void {
    if (this.#seconds === undefined || nowMs / 1000 < this.#seconds - MEMORY_SECONDS / 10) {
      // A page that has just opened, or a replay that has gone back, finds the road in use.
      for (const lane of this.lanes) lane.vehicles = [];
      this.#seconds = nowMs / 1000 - MEMORY_SECONDS / 4;
      this.#shut = shut;
    }
    this.#runTo(sinceMs / 1000);
    this.#shut = shut;
    this.#runTo(nowMs / 1000);
  }

  /** Takes away whoever is still between the barriers. */
  clearCrossing(): void {
    for (const lane of this.lanes) {
      lane.vehicles = lane.vehicles.filter(
        ({ position, kind }) =>
          position <= -this.barrier || position - KINDS[kind].length > this.barrier,
      );
    }
  }

  #runTo(seconds: number): void {
    const from = this.#seconds ?? seconds;
    for (let left = Math.min(seconds - from, MEMORY_SECONDS); left > 0; left -= STEP_SECONDS) {
      for (const lane of this.lanes) this.#step(lane, Math.min(left, STEP_SECONDS));
    }
    this.#seconds = Math.max(from, seconds);
  }

  #step(lane: Lane, seconds: number): void {
    const [entry, exit] = lane.way > 0 ? [ROAD.near, ROAD.far] : [-ROAD.far, -ROAD.near];
    const stopLine = -this.barrier - STOP_SHORT;
    let limit = Infinity;
    for (const vehicle of lane.vehicles) {
      const { length, speed } = KINDS[vehicle.kind];
      if (this.#shut && vehicle.position <= stopLine) limit = Math.min(limit, stopLine);
      const room = Math.max(0, limit - vehicle.position);
      const safe =
        room < 0.5 ? 0 : Math.min(Math.sqrt(2 * ACCELERATION * room), room / STEP_SECONDS / 2);
      vehicle.speed = Math.min(speed, safe, vehicle.speed + ACCELERATION * seconds);
      vehicle.position += vehicle.speed * seconds;
      limit = vehicle.position - length - GAP;
    }
    lane.vehicles = lane.vehicles.filter(({ position }) => position < exit);

    lane.nextDue -= seconds;
    if (lane.nextDue > 0 || limit < entry) return;
    const id = lane.arrived++;
    const kind = lane.kinds[id % lane.kinds.length] ?? "car";
    lane.vehicles.push({ id, kind, position: entry, speed: KINDS[kind].speed });
    lane.nextDue = lane.seconds * (0.2 + 1.6 * scatter(id + lane.across));
  }
}

function newLane(
  way: 1 | -1,
  across: number,
  kinds: readonly VehicleKind[],
  seconds: number,
): Lane {
  return { way, across, kinds, seconds, vehicles: [], nextDue: 0, arrived: 0 };
}
