import assert from "node:assert/strict";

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

browserTest("a large answer comes through a link of 1 Mbit/s", async (stage) => {
  const started = await stage.server.startExercise("raalte");
  const signaller = stage.server.join(started, "raalte.T");
  // Each refusal is a line in the debrief.
  for (let tries = 0; tries < 3000; ++tries) await signaller("set handel 1 reversed");
  await stage.server.client("exercise", "end", started.exercise);
  const report = await stage.server.client("report", started.exercise, "--format", "html");
  assert(report.length > 600_000, `the debrief has only ${report.length} bytes`);

  const cable = new Cable(stage.server.webPort);
  const page = await stage.instructor({ ...LAPTOP, port: await cable.plugIn() });
  await page.getByRole("link", { name: started.exercise }).click();
  const sockets: string[] = [];
  page.on("websocket", (socket) => sockets.push(socket.url()));
  cable.throttle(1_000_000 / 8);
  await page.getByRole("button", { name: "Debrief", exact: true }).click();
  await page.getByText("Chain head").waitFor();
  assert.deepEqual(sockets, [], "the page had to dial again");
});
