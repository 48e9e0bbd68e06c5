// Engines, coaches and wagons from the side. Each is drawn going right, with its front at the origin
// and its wheels 7 below that.
import "./rolling_stock.css";

import type { ComponentChild } from "preact";
import { useMemo } from "preact/hooks";

import { textWidth } from "./features";

export interface Stock {
  readonly name: "stopping" | "through" | "goods" | "shunt";
  /** The length of the leading vehicle before its number. */
  readonly nose: number;
  /** The leading vehicle, whose end is at `back`. */
  readonly leader: (back: number) => ComponentChild;
  /** What follows it, by turns. */
  readonly trailers: readonly (() => ComponentChild)[];
  readonly trailerLength: number;
  /** It is not known for what it is with fewer. */
  readonly leastTrailers: number;
}

const wheels = (...at: number[]) => (
  <path class="wheels" d={at.map((x) => `M${x} 5.4h0`).join("")} />
);
const bogies = (back: number, front = 0) => wheels(front - 4, front - 8, back + 8, back + 4);
const headlamp = (y: number) => <circle class="headlamp" cx="-1.2" cy={y} r="1.5" />;

const coach = () => (
  <>
    {bogies(-26, -1)}
    <path class="livery" d="M-1.2 4.5v-10q0-2-2.5-2h-20q-2.3 0-2.3 2v10z" />
    <path class="panes" d="M-3.8-2.8H-24" />
    <path class="lining" d="M-1.2 1.5H-26" />
  </>
);

const wagon = (body: ComponentChild) => (
  <>
    {wheels(-4.5, -11.5)}
    <path class="underframe" d="M0 3.5h-15" />
    {body}
  </>
);
const van = () =>
  wagon(
    <>
      <path class="van" d="M-1.5 3v-8.5q-6.5-3-13 0V3z" />
      <path class="planks" d="M-5.5-5v8m-5-8v8l5-8" />
    </>,
  );
const coalWagon = () =>
  wagon(
    <>
      <path class="coal" d="M-2.5-2q-2.5-4-5.5-2.5-3-1.5-5.5 2.5z" />
      <path class="open-wagon" d="M-1.5 3v-5.5h-13V3z" />
      <path class="planks" d="M-6-2.5V3m-4-5.5V3" />
    </>,
  );
const tankWagon = () =>
  wagon(<path class="tank" d="M-5 2.5a3.5 3.5 0 0 0 0-7h-1.5v-2h-3v2H-11a3.5 3.5 0 0 0 0 7z" />);

/** A railcar with a streamlined nose. */
const STOPPING: Stock = {
  name: "stopping",
  nose: 12,
  leader: (back) => (
    <>
      {bogies(back, -2)}
      <path class="livery" d={`M-1.5 5Q2-1-5-2.5L-8-7q-1-1-3-1H${back + 3}q-3 0-3 3V5z`} />
      <path class="glazing" d="M-6.5-2.5-9-6.3h-3v3.8z" />
      <path class="lining" d="M-11 0q5 0 8.5 4" />
      {headlamp(0.8)}
    </>
  ),
  trailers: [coach],
  trailerLength: 26,
  leastTrailers: 0,
};

/** An electric engine with coaches. */
const THROUGH: Stock = {
  name: "through",
  nose: 9,
  leader: (back) => (
    <>
      {bogies(back, -1)}
      <path class="pantograph" d="M-9-7.5l4-1.7-4-1.6-4 1.6zM-12-11h6" />
      <path class="livery" d={`M0 5v-6.5l-2.5-6H${back + 2.5}l-2.5 6V5z`} />
      <path class="glazing" d="M-1.7-2-3.3-6H-8v4z" />
      {headlamp(1.5)}
    </>
  ),
  trailers: [coach],
  trailerLength: 26,
  leastTrailers: 1,
};

/** A steam engine, with the number on its tender, and wagons. */
const GOODS: Stock = {
  name: "goods",
  nose: 22,
  leader: (back) => (
    <>
      {bogies(back, -22)}
      <path class="smokebox" d="M-1 2.5v-7h-1.5l.7-5h-4l.7 5H-7v7z" />
      <path class="dome" d="M-8.5-4.5v-1.3a2 2 0 0 0-4 0v1.3z" />
      <path class="livery" d={`M-6 3v-7.5h-8.5V-8h1v-1h-9v1h1V3zM-22.5 5V-7H${back}V5z`} />
      <path class="glazing" d="M-16-3v-4h-4v4z" />
      <path class="drivers" d="M-6 4h0m-6 0h0m-6 0h0" />
      <path class="rod" d="M-5 4.5h-14" />
      {headlamp(2)}
    </>
  ),
  trailers: [van, coalWagon, van, tankWagon, coalWagon],
  trailerLength: 15,
  leastTrailers: 1,
};

/** A diesel shunter, with its cab in front and the number on its bonnet. */
const SHUNT: Stock = {
  name: "shunt",
  nose: 11,
  leader: (back) => (
    <>
      {wheels(-6, back / 2, back + 6)}
      <path class="livery" d={`M-1 5V-8h1v-1.5h-12V-8h1v1H${back + 2}l-2 2V5z`} />
      <path class="glazing" d="M-2.5-3v-4.5h-7V-3z" />
      {headlamp(1.5)}
    </>
  ),
  trailers: [coalWagon, van],
  trailerLength: 15,
  leastTrailers: 0,
};

/** A train that is in no timetable has no category, and is known by its length. */
export function stockOf({ category, lengthM }: { category: string; lengthM: number }): Stock {
  const byLength =
    lengthM < 30 ? SHUNT : lengthM <= 150 ? STOPPING : lengthM <= 280 ? THROUGH : GOODS;
  return [STOPPING, THROUGH, GOODS, SHUNT].find(({ name }) => name === category) ?? byLength;
}

export const leaderLength = (stock: Stock, number: string): number =>
  stock.nose + textWidth(number) + 2;

interface LeaderProps {
  readonly stock: Stock;
  readonly number: string;
  /** 1 if it goes right, and -1 if it goes left. */
  readonly sign: number;
}

export function Leader({ stock, number, sign }: LeaderProps) {
  const length = leaderLength(stock, number);
  return (
    <>
      <g transform={`scale(${sign} 1)`}>{stock.leader(-length)}</g>
      <text class="train-number" x={(-sign * (length + stock.nose)) / 2} y="-1.5">
        {number}
      </text>
    </>
  );
}

/** The vehicles that fill `room` behind the leader: how far back each begins, and its length. */
export function trailersIn(stock: Stock, room: number) {
  const fitting = Math.max(0, Math.round(room / stock.trailerLength));
  const length = fitting > 0 ? room / fitting : stock.trailerLength;
  return Array.from({ length: Math.max(stock.leastTrailers, fitting) }, (_, index) => ({
    behind: index * length,
    length,
  }));
}

export function Trailer({ stock, index }: { stock: Stock; index: number }) {
  return useMemo(() => <>{stock.trailers[index % stock.trailers.length]?.()}</>, [stock, index]);
}
