// The keeper's view is oblique: the railway runs from left to right, and the road goes away to the
// upper right. The origin is the middle of the crossing.
import type { Point } from "../diagram/plan";

const RIGHT = 0.82;
const UP = 0.42;

/** The place that is `along` the road, `across` it to the right, and at `height` above it. */
export const project = (along: number, across: number, height = 0): Point => ({
  x: across + RIGHT * along,
  y: -UP * along - height,
});

/** Stands a side view on the road. What goes right in it goes away if `way` is 1, and comes if -1. */
export const sideways = (way: number, across: number): string =>
  `matrix(${way * RIGHT} ${-way * UP} 0 1 ${across} 0)`;

/** Lays a plan on the ground: its x is across the road, and its y along it. */
export const ON_THE_GROUND = `matrix(1 0 ${RIGHT} ${-UP} 0 0)`;

export const ROAD_HALF_WIDTH = 56;
/** The road meets the horizon here. */
export const HORIZON = 290;

const TRACK_SPACING = 30;

/** Where along the road the track lies that is `index` from the far side. */
export const trackAt = (index: number, tracks: number): number =>
  ((tracks - 1) / 2 - index) * TRACK_SPACING;

/** From the middle of the crossing to either barrier. */
export const barrierAt = (tracks: number): number => trackAt(0, tracks) + 48;
