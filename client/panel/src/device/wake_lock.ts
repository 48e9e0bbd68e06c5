// Keeps the screen from going dark. A locked phone freezes its page, and then no bell rings.
import { Store } from "../common/store";
import { pageVisible } from "../common/visibility";

/** Whether the browser has granted its own wake lock. Without it, the screen may yet go dark. */
export const wakeLockGranted = new Store(false);

/** Lasts until the function returned is called. */
export function keepScreenOn(): () => void {
  // A page without TLS has no wake lock.
  return "wakeLock" in navigator ? holdWakeLock() : playBlankVideo();
}

/** A browser drops either means when the page is hidden, and may refuse it until a click. */
function atEveryChance(retry: () => void): () => void {
  const unfollow = pageVisible.follow((visible) => visible && retry());
  addEventListener("click", retry);
  return () => {
    unfollow();
    removeEventListener("click", retry);
  };
}

function holdWakeLock(): () => void {
  // Requests take turns, so that there is never a second lock, nor one after the end.
  let held = Promise.resolve<WakeLockSentinel | undefined>(undefined);
  const stop = atEveryChance(() => {
    held = held.then(async (before) => {
      if (before && !before.released) return before;
      const lock = await navigator.wakeLock.request("screen").catch(() => undefined);
      wakeLockGranted.set(!!lock);
      return lock;
    });
  });
  return () => {
    stop();
    void held.then((lock) => lock?.release());
  };
}

/**
 * Chromium and Firefox keep the screen on for a live video that is in view, however small and even
 * if it is muted, because they take it for a call. They would not for a file.
 */
function playBlankVideo(): () => void {
  const canvas = Object.assign(document.createElement("canvas"), { width: 16, height: 16 });
  const picture = canvas.getContext("2d");
  const stream = canvas.captureStream();
  const video = document.createElement("video");
  Object.assign(video, { className: "blank-video", muted: true, playsInline: true });
  video.setAttribute("aria-hidden", "true");
  video.srcObject = stream;
  document.body.append(video);
  const stop = atEveryChance(() => {
    picture?.fillRect(0, 0, canvas.width, canvas.height); // A stream starts with its first frame.
    video.play().catch(() => undefined);
  });
  return () => {
    stop();
    for (const track of stream.getTracks()) track.stop();
    video.remove();
  };
}
