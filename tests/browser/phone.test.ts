// The keeper's phone: its screen, its sound, and what the instructor sees when it is put away.
import assert from "node:assert/strict";

import type { Page } from "playwright-core";

import { assign, button, createClass, enrol } from "./support/classroom";
import { Panel } from "./support/panel";
import { browserTest, PATIENCE_MS, PHONE, photograph, testInBothBrowsers } from "./support/stage";

/** What the page has asked of the phone. */
interface Asked {
  readonly locks: WakeLockSentinel[];
  readonly contexts: AudioContext[];
  readonly audioSession: { type: string };
  vibrations: number;
}
declare const asked: Asked;

/** Runs in the page. Only Safari has an audio session, so that one is a stand-in. */
function noteWhatIsAsked(): void {
  const asked: Asked = { locks: [], contexts: [], audioSession: { type: "auto" }, vibrations: 0 };
  const request = navigator.wakeLock.request.bind(navigator.wakeLock);
  navigator.wakeLock.request = async (type) => {
    const lock = await request(type);
    asked.locks.push(lock);
    return lock;
  };
  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      asked.contexts.push(this);
    }
  };
  navigator.vibrate = () => ++asked.vibrations > 0;
  Object.assign(navigator, { audioSession: asked.audioSession });
  Object.assign(window, { asked });
}

async function reloadWith(page: Page, script: () => void): Promise<void> {
  await page.addInitScript(script);
  await page.reload();
  await new Panel(page).workable();
}

const comeBackIntoView = (page: Page) =>
  page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

browserTest(
  "the keeper's phone stays awake and rings, after an interruption too",
  async (stage) => {
    const exercise = await stage.server.startExercise("best");
    const keeper = await stage.seat(exercise, "best.Ovw", PHONE);
    const { page } = keeper;
    await reloadWith(page, noteWhatIsAsked);
    const holdsOneLock = () => asked.locks.filter((lock) => !lock.released).length === 1;
    const plays = () => asked.contexts.length === 1 && asked.contexts[0]?.state === "running";
    const interrupt = () => page.evaluate(() => asked.contexts[0]?.suspend());
    const plea = page.getByText("Tap here to hear the bells");

    await page.waitForFunction(holdsOneLock);
    await page.locator(".clock").tap();
    await page.waitForFunction(plays);
    assert.equal(await page.evaluate(() => asked.audioSession.type), "playback");

    await interrupt();
    await plea.waitFor();
    await photograph(page, "phone-without-sound");
    await plea.tap({ force: true }); // It lets the tap through to what is under it.
    await page.waitForFunction(plays);
    await plea.waitFor({ state: "detached" });

    await interrupt();
    await page.evaluate(() => asked.locks[0]?.release());
    await comeBackIntoView(page);
    await page.waitForFunction(plays);
    await page.waitForFunction(holdsOneLock);

    await keeper.click("Mute the bells");
    assert.equal(await page.evaluate(() => asked.audioSession.type), "auto");
    await stage.server.instruct(exercise, "speed 30", "train 7 from Btl");
    await page.waitForFunction(() => asked.vibrations > 0);

    await keeper.click("Leave the post");
    await button(page, "Leave").click();
    await page.waitForFunction(() => asked.locks.every((lock) => lock.released));
  },
);

testInBothBrowsers("without a wake lock, a live video keeps the screen on", async (stage) => {
  const exercise = await stage.server.startExercise("best");
  const { page } = await stage.seat(exercise, "best.Ovw", PHONE);
  // Loopback counts as secure, which a classroom's address without TLS does not.
  await reloadWith(page, () => Reflect.deleteProperty(Navigator.prototype, "wakeLock"));

  await page.waitForFunction(() => {
    const video = document.querySelector("video");
    return !!video?.srcObject && !video.paused && video.videoWidth > 0;
  });
});

browserTest("a hidden or frozen page is away, and keeps its seat", async (stage) => {
  const { server } = stage;
  const room = await createClass(server);
  const tab = await stage.openPlainTab(`#code=${await enrol(server, room, "Anna")}`);
  const [exercise = ""] = await assign(server, room);
  const wall = await stage.instructor();
  await wall.getByRole("link", { name: "Tuesday evening" }).click();
  const state = wall.getByRole("listitem", { name: "Anna", exact: true }).locator(".tile-state");
  const tileSays = (words: RegExp) =>
    state.filter({ hasText: words }).waitFor({ state: "attached" });
  const isSeated = async () =>
    (await server.audit({ exercise, codes: {} })).some(({ action }) => action === "joined");
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await isSeated())) assert(Date.now() < deadline, "Anna has not taken her seat");

  await tab.hide();
  await tileSays(/^Away$/);
  await photograph(wall, "wall-away");
  assert.match(await server.client("class", "show", room.class), /Anna +away/);
  await tab.show();
  await tileSays(/^$/);

  await tab.freeze();
  await tileSays(/^Away$/);
  await wall.getByRole("link", { name: "Look in on Anna" }).click();
  await button(wall, "Line").click();
  const notice = wall.getByText(/Anna .* is away/);
  await notice.waitFor();
  await photograph(wall, "line-away");
  const journal = await server.audit({ exercise, codes: {} });
  assert(journal.every(({ action }) => action !== "lost the link"));
  await tab.thaw();
  await notice.waitFor({ state: "detached" });
});
