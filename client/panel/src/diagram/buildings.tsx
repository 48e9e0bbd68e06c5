// The buildings of a diagram, from the front. The origin of each is the middle of its foot.
import type { ComponentChild } from "preact";

interface Building {
  readonly width: number;
  readonly height: number;
  readonly draw: () => ComponentChild;
}

const panes = (y: number, height: number, ...at: number[]) => (
  <path class="pane" d={at.map((x) => `M${x - 1.5} ${y}h3v${height}h-3z`).join("")} />
);

const tree = (x: number, size: number) => (
  <g transform={`translate(${x}) scale(${size})`}>
    <path class="trunk" d="M-.7 0v-6h1.4v6z" />
    <path class="crown" d="M-3-4a3.6 3.6 0 0 1-1.5-6.5 4.6 4.6 0 0 1 9 0A3.6 3.6 0 0 1 3-4z" />
  </g>
);

export const BUILDINGS: Partial<Record<string, Building>> = {
  station: {
    width: 76,
    height: 27,
    draw: () => (
      <>
        {tree(-31, 1.15)}
        {tree(32, 0.95)}
        <path class="brick shaded" d="M-26 0v-11h52V0zM-20-14v-5h2.5v5zM17.5-14v-5H20v5z" />
        <path class="slates" d="M-28-10.5l4-6h48l4 6z" />
        <path class="brick" d="M-10 0v-19l10-7 10 7V0z" />
        <path class="eaves" d="M-12-17.8 0-26l12 8.2" />
        <path class="stonework" d="M-10-10.5h20M-26-.5h52" />
        <path class="door" d="M-2.2 0v-6.2a2.2 2.2 0 0 1 4.4 0V0z" />
        {panes(-8, 5, -21.5, -15, -6.3, 6.3, 15, 21.5)}
        {panes(-16.5, 4.2, -6.3, 0, 6.3)}
        <circle class="clock-face" cy="-20.8" r="1.9" />
      </>
    ),
  },
  box: {
    width: 22,
    height: 22,
    draw: () => (
      <>
        <path class="brick" d="M-6 0v-9H6v9z" />
        <path class="timber" d="M-8-8.5v-9H8v9z" />
        <path class="slates" d="M-11-17l6-4.5H5l6 4.5z" />
        {panes(-16, 4.6, -5.6, -1.87, 1.87, 5.6)}
        <path class="door" d="M-3.5 0v-5.5h3V0z" />
        <path class="stonework" d="M6-8 10.5 0" />
      </>
    ),
  },
  hut: {
    width: 18,
    height: 15,
    draw: () => (
      <>
        <path class="brick shaded" d="M3-10v-5h2v5z" />
        <path class="brick" d="M-7 0v-9l7-4.5L7-9v9z" />
        <path class="eaves" d="M-8.5-8 0-13.5 8.5-8" />
        <path class="door" d="M-5 0v-7h3v7z" />
        {panes(-7, 4, 1, 4.4)}
      </>
    ),
  },
  shed: {
    width: 50,
    height: 18,
    draw: () => (
      <>
        <path class="brick shaded" d="M-21 0v-12h42V0z" />
        <path class="slates" d="M-25-10.5l5-7h40l5 7z" />
        <path class="door" d="M-17-2.5v-7h8v7zM-4-2.5v-7h8v7zM9-2.5v-7h8v7z" />
        <path class="stonework" d="M-24-2h48M-13-9.5v7M0-9.5v7M13-9.5v7" />
      </>
    ),
  },
};
