import assert from "node:assert/strict";
import { stat } from "node:fs/promises";

import { Cable } from "./support/cable";
import { browserTest, LAPTOP, photograph } from "./support/stage";

browserTest("the instructor deletes an ended exercise, and the logbook says so", async (stage) => {
  const { exercise } = await stage.server.startExercise("raalte");
  await stage.server.client("exercise", "end", exercise);
  const page = await stage.instructor();
  const click = (name: string) => page.getByRole("button", { name, exact: true }).click();

  await click("Delete…");
  await page.getByText("This cannot be undone").waitFor();
  await photograph(page, "instructor-delete");
  await click("Cancel");
  await stage.server.client("verify", exercise);

  await click("Delete…");
  await click("Delete for good");
  await page.getByRole("heading", { name: "Ended" }).waitFor({ state: "hidden" });
  await assert.rejects(stage.server.client("verify", exercise), /was deleted/);
  await page.getByText("The server's logbook").click();
  await page.getByText(`The instructor deleted ${exercise}`).scrollIntoViewIfNeeded();
  await photograph(page, "instructor-logbook");
});

browserTest("a large file goes both ways through a link of 1 Mbit/s", async (stage) => {
  const rows = Array.from({ length: 400 }, (_, n) => `${n + 1},Hno,07:00,Nvd,${"x".repeat(2000)}`);
  const buffer = Buffer.from(["train,from,departure,to,note", ...rows].join("\n"));
  const cable = new Cable(stage.server.webPort);
  const page = await stage.instructor({ ...LAPTOP, port: await cable.plugIn() });
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  await button("Start raalte").waitFor();
  const dialled: string[] = [];
  page.on("websocket", (socket) => dialled.push(socket.url()));
  cable.throttle(1_000_000 / 8);

  await page.getByLabel("Start paused").check();
  await page
    .getByLabel("Another timetable")
    .setInputFiles({ name: "large.csv", mimeType: "text/csv", buffer });
  await button("Start raalte").click();
  await button("Line").click();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "timetable" }).click();
  assert((await stat(await (await download).path())).size > buffer.length);
  assert.deepEqual(dialled, [], "the page lost its link");
});
