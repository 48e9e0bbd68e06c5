import assert from "node:assert/strict";
import { get, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";

import { findFlaws } from "./support/flaws";
import type { Panel } from "./support/panel";
import {
  browserTest,
  LAPTOP,
  PHONE,
  photograph,
  TABLET,
  TABLET_ON_ITS_SIDE,
} from "./support/stage";

// How many controls and block windows each post has, by its station's inventory.
const STATIONS = {
  best: { T: 19, Ovw: 3 },
  raalte: { T: 37, Hno: 6, Nvd: 6 },
  bilthoven: { T: 44, Gro: 5, Dld: 11 },
  barneveld: { T: 44, I: 54, Amf: 5, Sto: 5, Bnd: 6 },
  "rotterdam-noord": { T: 56, Rtd: 5, Gd: 5 },
};

const WORKED =
  ".part:is(.handel, .trekker, .schakelaar, .krukje, .stelknop, .bomen, .sleutel, .knop, .venster):has(button)";

async function flawsAt(
  { page }: Panel,
  name: string,
  { viewport }: typeof LAPTOP,
): Promise<string[]> {
  await page.setViewportSize(viewport);
  await page.evaluate(async () => {
    await document.fonts.ready;
    // One frame fits the apparatus, the next measures what is left, the third has the diagram.
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  const label = `${name}-${viewport.width}x${viewport.height}`;
  await photograph(page, label);
  return (await page.evaluate(findFlaws)).map((flaw) => `${label}: ${flaw}`);
}

for (const [station, posts] of Object.entries(STATIONS)) {
  browserTest(
    `every post of ${station} fits a laptop and a tablet, with every control in reach`,
    async (stage) => {
      const exercise = await stage.server.startExercise(station);
      assert.equal(
        Object.keys(exercise.codes).filter((name) => name.includes(".")).length,
        Object.keys(posts).length,
      );
      const flaws: string[] = [];
      for (const [post, controls] of Object.entries(posts)) {
        const name = `${station}.${post}`;
        const panel = await stage.seat(exercise, name);
        const drawn = await panel.page.locator(WORKED).count();
        if (drawn !== controls) flaws.push(`${name} has ${drawn} controls, not ${controls}`);
        for (const device of [TABLET, TABLET_ON_ITS_SIDE, LAPTOP])
          flaws.push(...(await flawsAt(panel, name, device)));
        await panel.click("Nederlands");
        flaws.push(...(await flawsAt(panel, `${name}-nl`, LAPTOP)));
        await panel.page.context().close();
      }
      assert.deepEqual(flaws, []);
    },
  );
}

browserTest("the keeper's page fits a phone held upright, with large controls", async (stage) => {
  const exercise = await stage.server.startExercise("best");
  const keeper = await stage.seat(exercise, "best.Ovw", PHONE);
  await stage.server.instruct(exercise, `message all ${"A long message. ".repeat(10)}`);
  await keeper.alerts("A long message");
  assert.deepEqual(await flawsAt(keeper, "best.Ovw", PHONE), []);
  for (const name of [
    "barriers “Slagbomen 1 en 2”",
    "button “Medewerk. post T (v. Btl)”",
    "button “Medewerk. post T n. Btl”",
  ]) {
    const { width = 0, height = 0 } = (await keeper.button(name).boundingBox()) ?? {};
    assert(Math.min(width, height) >= 48, `${name} is ${width} by ${height}`);
  }
});

browserTest("a user's own station gets a panel too", async (stage) => {
  await stage.server.kill();
  await stage.server.start("--stations=../../docs/examples");
  const panel = await stage.seat(await stage.server.startExercise("heide"), "heide.T");
  assert((await panel.page.locator(WORKED).count()) > 0);
  assert.deepEqual(await flawsAt(panel, "heide.T", LAPTOP), []);
});

browserTest("the whole download is under 300 kB", async (stage) => {
  const { page } = await stage.seat(await stage.server.startExercise("raalte"), "raalte.T");
  const urls = await page.evaluate(async () => {
    await document.fonts.ready;
    return [location.href, ...performance.getEntriesByType("resource").map(({ name }) => name)];
  });
  assert(urls.some((url) => url.endsWith(".js")) && urls.some((url) => url.endsWith(".woff2")));
  let bytes = 0;
  for (const url of new Set(urls)) {
    const response = await new Promise<IncomingMessage>((resolve) =>
      get(url, { headers: { "accept-encoding": "gzip" } }, resolve),
    );
    assert.equal(response.statusCode, 200, url);
    bytes += (await buffer(response)).length;
  }
  console.log(`The download is ${bytes} bytes.`);
  assert(bytes < 300_000);
});
