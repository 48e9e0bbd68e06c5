// The sounds of the apparatus. Each is timed to its movement in apparatus/motion.css.
import { noise, play, strike } from "./sounds";

function click(hertz: number, delay: number, loudness = 0.35): void {
  noise({ hertz, loudness, seconds: 0.03 }, delay);
}

/** Iron that comes up against iron. The heavier it is, the lower and longer it sounds. */
function thud(weight: number, delay: number): void {
  const hertz = 190 - 120 * weight;
  play(
    { hertz, toHertz: hertz / 2, loudness: 0.4 + 0.5 * weight, seconds: 0.1 + 0.2 * weight },
    delay,
  );
  // A small loudspeaker gives only this part.
  noise({ hertz: 5 * hertz, loudness: 0.9, seconds: 0.06 + 0.08 * weight }, delay);
}

function ratchet(hertz: number, seconds: number, beat: number, loudness?: number): void {
  for (let tooth = 0; tooth * beat < seconds; tooth++)
    click(tooth % 2 ? hertz : 1.3 * hertz, tooth * beat, loudness);
}

/** The catch is squeezed, the wire runs out, the lever lands, the catch drops, and the wire sings. */
function lever(): void {
  click(2600, 0);
  noise({ hertz: 700, toHertz: 1900, loudness: 0.2, seconds: 0.5, swell: 0.25 }, 0.08);
  thud(1, 0.42);
  click(2100, 0.56);
  play({ hertz: 410, toHertz: 370, loudness: 0.04, seconds: 0.7, shape: "sawtooth" }, 0.43);
}

function crank(): void {
  click(1800, 0, 0.2);
  thud(0.45, 0.2);
}

function slide(): void {
  noise({ hertz: 1500, toHertz: 2400, loudness: 0.2, seconds: 0.22, swell: 0.1 });
  thud(0.55, 0.2);
}

function knob(): void {
  click(3000, 0.05, 0.2);
  thud(0.15, 0.2);
}

function key(): void {
  ratchet(3800, 0.15, 0.05, 0.2);
  thud(0.1, 0.2);
}

/** The bell warns the road only while the barriers come down. */
function winch(position: string): void {
  ratchet(1400, 2, 0.09);
  thud(0.6, 2);
  if (position !== "open") for (let at = 0.1; at < 2; at += 0.45) strike(520, 0.8, at);
}

const MOVEMENTS: Partial<Record<string, (position: string) => void>> = {
  handel: lever,
  krukje: crank,
  trekker: slide,
  stelknop: knob,
  sleutel: key,
  bomen: winch,
};

/** A control of this kind goes to `position`. */
export function soundMovement(kind: string, position: string): void {
  (MOVEMENTS[kind] ?? soundButton)(position);
}

export function soundButton(): void {
  click(2400, 0);
  thud(0, 0.02);
}

/** A control strikes its lock, rattles there, and falls back. */
export function soundRefusal(): void {
  [0.09, 0.19, 0.28].forEach((delay, index) => {
    play({ hertz: 95, loudness: 0.5 / (index + 1), seconds: 0.08, shape: "square" }, delay);
    click(900, delay);
  });
  thud(0.3, 0.55);
}

/** Its gears whine higher as the handle gathers speed, and run down again. */
export function soundInductor(seconds: number): void {
  for (let at = 0; at < seconds; at += 0.04) {
    const hertz = 130 + 150 * Math.sin((Math.PI * at) / seconds);
    play({ hertz, loudness: 0.09, seconds: 0.07, shape: "sawtooth" }, at);
  }
}

/** The escapement lets a window's disc over, a tooth at a time. */
export function soundWindow(): void {
  ratchet(2300, 0.7, 0.058, 0.3);
  thud(0.2, 0.72);
}
