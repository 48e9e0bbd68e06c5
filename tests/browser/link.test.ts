import assert from "node:assert/strict";

import { Cable, type Way } from "./support/cable";
import { browserTest, LAPTOP, photograph } from "./support/stage";

const LOST = "No link to the server";
const FAILED_DIAL = /WebSocket|ERR_CONNECTION_REFUSED/;

for (const way of ["to-server", "to-browser"] satisfies Way[]) {
  browserTest(
    `a link that goes dead ${way} disables the controls; the page comes back and a move acts once`,
    async (stage) => {
      const exercise = await stage.server.startExercise("raalte");
      const cable = new Cable(stage.server.webPort);
      const panel = await stage.seat(exercise, "raalte.T", {
        ...LAPTOP,
        port: await cable.plugIn(),
      });
      const heino = stage.server.join(exercise, "raalte.Hno");

      cable.cut(way);
      await panel.click("lever 1");
      await panel.alerts(LOST);
      assert(await panel.button("lever 2").isDisabled());
      await photograph(panel.page, "link-lost");
      assert.match(await heino("block enkelspoor"), /^ok/);

      cable.mend();
      await panel.workable();
      await panel.shows("venster 17", "free");
      await panel.work("lever 2", "handel 2", "reversed");
      const moves = (await stage.server.audit(exercise)).filter(
        ({ action }) => action === "set handel 1 reversed",
      );
      assert.equal(moves.length, 1);
      await panel.shows("handel 1", moves[0]?.outcome === "accepted" ? "reversed" : "normal");
    },
    FAILED_DIAL,
  );
}

browserTest(
  "the page returns to its seat after a reload, and after the server is killed",
  async (stage) => {
    const exercise = await stage.server.startExercise("raalte");
    const panel = await stage.seat(exercise, "raalte.T");
    await panel.work("lever 1", "handel 1", "reversed");
    assert(!panel.page.url().includes("#"), "the code is still in the address");

    await panel.page.reload();
    await panel.shows("handel 1", "reversed");
    await panel.work("lever 2", "handel 2", "reversed");

    await stage.server.kill();
    await panel.alerts(LOST);
    await stage.server.start();
    await panel.workable();
    await panel.page.getByText("Paused").waitFor();
    await panel.work("lever 2", "handel 2", "normal");
    await panel.shows("handel 1", "reversed");
  },
  FAILED_DIAL,
);

browserTest("a wrong code is turned away, and a right one can be typed", async (stage) => {
  const { codes } = await stage.server.startExercise("raalte");
  const page = await stage.open("#code=no-such-code");
  await page.getByRole("alert").filter({ hasText: "not valid" }).waitFor();
  await page.getByLabel("Join code").fill(` ${codes["raalte.Hno"] ?? ""} `);
  await page.getByRole("button", { name: "Enter" }).click();
  await page.getByRole("heading", { name: "Heino" }).waitFor();
});
