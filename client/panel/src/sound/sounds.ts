// Every sound is synthesised, so there is nothing to download.
import { vibrate } from "../device/vibrate";
import { output } from "./output";

interface Sound {
  readonly hertz: number;
  /** The pitch glides to this. */
  readonly toHertz?: number;
  readonly loudness: number;
  readonly seconds: number;
  /** The seconds that it takes to reach its loudness. */
  readonly swell?: number;
}

/** Where a sound comes from, where it leaves, and what sets its pitch. */
type Voice = readonly [AudioScheduledSourceNode, AudioNode, AudioParam];

function emit(sound: Sound, delay: number, voiceIn: (context: BaseAudioContext) => Voice): void {
  const speaker = output();
  if (!speaker) return;
  const { hertz, toHertz = hertz, loudness, seconds, swell = 0 } = sound;
  const { context } = speaker;
  const start = context.currentTime + delay;
  const [source, outlet, pitch] = voiceIn(context);
  pitch.setValueAtTime(hertz, start).exponentialRampToValueAtTime(toHertz, start + seconds);
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain.setValueAtTime(swell ? 0 : loudness, start);
  if (swell) envelope.gain.linearRampToValueAtTime(loudness, start + swell);
  envelope.gain.exponentialRampToValueAtTime(0.001, start + seconds);
  outlet.connect(envelope).connect(speaker);
  source.start(start);
  source.stop(start + seconds);
}

export function play(tone: Sound & { shape?: OscillatorType }, delay = 0): void {
  emit(tone, delay, (context) => {
    const oscillator = new OscillatorNode(context, { type: tone.shape ?? "sine" });
    return [oscillator, oscillator, oscillator.frequency];
  });
}

let hiss: AudioBuffer | undefined;

/** A band of noise around its pitch. */
export function noise(sound: Sound, delay = 0): void {
  emit(sound, delay, (context) => {
    if (!hiss) {
      hiss = new AudioBuffer({ length: context.sampleRate / 2, sampleRate: context.sampleRate });
      hiss.copyToChannel(
        Float32Array.from({ length: hiss.length }, () => 2 * Math.random() - 1),
        0,
      );
    }
    const source = new AudioBufferSourceNode(context, { buffer: hiss, loop: true });
    const band = new BiquadFilterNode(context, { type: "bandpass", Q: 1.5 });
    return [source, source.connect(band), band.frequency];
  });
}

// The overtones of a small gong are no multiples of its note, and the higher ones die first.
const OVERTONES = [1, 2.76, 5.4];

export function strike(hertz: number, seconds: number, delay = 0): void {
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
