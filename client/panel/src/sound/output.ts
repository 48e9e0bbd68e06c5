// The loudspeaker: opening it, which browsers make hard, and keeping it open.
import { remembered, Store } from "../common/store";
import { pageVisible } from "../common/visibility";

/** "on" or "off". */
export const sound = remembered("sound", "on");

/** A browser allows sound only after a click or a key press, and a phone call takes it away again. */
export const soundAllowed = new Store(false);

/** Whether a click would help. One that has not, as without a loudspeaker, is not asked for again. */
export const soundNeedsClick = new Store(true);

const VOLUME = 0.5;

/** A context that plays has moved its clock on by then. */
const STALLED_AFTER_MS = 500;

let opened: { readonly context: AudioContext; readonly volume: GainNode } | undefined;

/** What to connect a sound to, or nothing while it would not be heard. */
export function output(): AudioNode | undefined {
  return opened?.context.state === "running" && sound.value === "on" ? opened.volume : undefined;
}

/** Call it from a click or a key press. */
export function allowSound(): void {
  soundNeedsClick.set(false);
  openSound();
}

/** Without a click of its own, this works only where an earlier one counts. */
export function openSound(): void {
  opened ??= open();
  resume(opened.context);
}

function open() {
  sound.follow(overrideSilentSwitch);
  const context = new AudioContext();
  const volume = new GainNode(context);
  volume.connect(new DynamicsCompressorNode(context)).connect(context.destination);
  sound.follow((setting) => (volume.gain.value = setting === "on" ? VOLUME : 0));
  context.onstatechange = () => {
    soundAllowed.set(context.state === "running");
    soundNeedsClick.set(!soundAllowed.value);
  };
  pageVisible.follow((visible) => visible && recover(context));
  // A call or an alarm may come and go without hiding the page.
  addEventListener("focus", () => recover(context));
  return { context, volume };
}

/** An iPhone's silent switch mutes all but "playback", which in turn stops the owner's music. */
function overrideSilentSwitch(setting: string): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = setting === "on" ? "playback" : "auto";
}

function resume(context: AudioContext): void {
  context.resume().catch(() => soundAllowed.set(false));
}

/** Back from the background, Safari may say that a context runs while it stands still. */
function recover(context: AudioContext): void {
  resume(context);
  const before = context.currentTime;
  setTimeout(() => {
    if (context.state !== "running" || context.currentTime !== before) return;
    void context.suspend().then(() => resume(context));
  }, STALLED_AFTER_MS);
}
