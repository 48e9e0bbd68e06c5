// Every sound is synthesised, so there is nothing to download.
import { vibrate } from "../device/vibrate";
import { output } from "./output";

interface Tone {
  readonly hertz: number;
  readonly loudness: number;
  readonly seconds: number;
  readonly shape?: OscillatorType;
}

function play({ hertz, loudness, seconds, shape = "sine" }: Tone, delay = 0): void {
  const speaker = output();
  if (!speaker) return;
  const { context } = speaker;
  const start = context.currentTime + delay;
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain.setValueAtTime(loudness, start);
  envelope.gain.exponentialRampToValueAtTime(0.001, start + seconds);
  const oscillator = new OscillatorNode(context, { frequency: hertz, type: shape });
  oscillator.connect(envelope).connect(speaker);
  oscillator.start(start);
  oscillator.stop(start + seconds);
}

// The overtones of a small gong are no multiples of its note, and the higher ones die first.
const OVERTONES = [1, 2.76, 5.4];

function strike(hertz: number, seconds: number, delay = 0): void {
  OVERTONES.forEach((ratio, index) => {
    const share = 1 / (index + 1);
    play({ hertz: hertz * ratio, loudness: 0.3 * share, seconds: seconds * share }, delay);
  });
}

function tremble(hertz: number, seconds: number, delay = 0): void {
  for (let at = 0; at < seconds; at += 0.055) strike(hertz, 0.3, delay + at);
}

/** Sounds a bell until the function returned is called. Each `voice` has its own note and beat. */
export function startBell(voice: number, buzzer: boolean): () => void {
  const hertz = 620 * 1.26 ** (voice % 6);
  const beat = () => {
    if (buzzer) play({ hertz: hertz / 4, loudness: 0.25, seconds: 1.6, shape: "sawtooth" });
    else if (voice % 2 === 0) strike(hertz, 1.4);
    else tremble(hertz, 0.4);
  };
  vibrate();
  beat();
  const timer = setInterval(beat, 1000 + 170 * (voice % 6));
  return () => clearInterval(timer);
}

/** Rings a code of long (-) and short (.) rings; an empty code is one plain ring. */
export function ringCode(voice: number, code: string): void {
  vibrate();
  let at = 0;
  for (const ring of code || "-") {
    const seconds = ring === "-" ? 0.65 : 0.15;
    tremble(1040 * 1.19 ** (voice % 5), seconds, at);
    at += seconds + 0.35;
  }
}

export function ringTelephone(): void {
  vibrate();
  for (let stroke = 0; stroke < 20; stroke++) strike(stroke % 2 ? 1480 : 1760, 0.2, stroke * 0.04);
}

/** A control that goes home, or strikes its lock. */
export function clack(accepted: boolean): void {
  play({ hertz: accepted ? 150 : 70, loudness: 0.5, seconds: 0.12, shape: "triangle" }, 0.1);
  if (accepted) play({ hertz: 1900, loudness: 0.06, seconds: 0.04, shape: "square" }, 0.1);
}

export function whirr(seconds: number): void {
  for (let at = 0; at < seconds; at += 0.04) {
    play({ hertz: 190 + 120 * at, loudness: 0.08, seconds: 0.05, shape: "square" }, at);
  }
}
