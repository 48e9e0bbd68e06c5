import assert from "node:assert/strict";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { findFlaws } from "./support/flaws";
import { Panel } from "./support/panel";
import { browserTest, photograph } from "./support/stage";

// The link is long and the train slow, so that it is still there when the clock has been stopped.
const EXERCISE = `format: 1
title: A long link
stations: [bilthoven, barneveld]
links: [{between: [bilthoven.Dld-hoofd], and: [barneveld.b], length: 90000, speed: 5}]
start: "06:00"
timetable: link.csv
`;
const TIMETABLE = `train,kind,length,station,from,enters,track,arrival,departure,to
7,through,60,bilthoven,Gro,06:00,I,,06:04,Dld-hoofd
7,,,barneveld,b,,1,,18:00,Sto
`;
const TRAIN = { name: /^train 7: from Bilthoven to Barneveld-Voorthuizen, due/ };

browserTest("a train between two stations stays in view", async (stage) => {
  const folder = await mkdtemp(join(tmpdir(), "seinhuis-link-"));
  await writeFile(join(folder, "link.yaml"), EXERCISE);
  await writeFile(join(folder, "link.csv"), TIMETABLE);
  const exercise = await stage.server.startExercise(join(folder, "link.yaml"));
  await rm(folder, { recursive: true });
  await stage.server.instruct(exercise, "speed 500");

  const instructor = new Panel(await stage.instructorAtExercise());
  const { page } = instructor;
  const onStrip = page.getByRole("group", { name: "The line between" }).getByRole("img", TRAIN);
  await instructor.click("Line");
  await onStrip.waitFor();
  await stage.server.instruct(exercise, "pause");
  await photograph(page, "link-instructor");

  const { page: amersfoort } = await stage.seat(exercise, "barneveld.Amf");
  await amersfoort.getByRole("img", TRAIN).waitFor();
  await amersfoort.getByRole("listitem").getByText("from Bilthoven").waitFor();
  assert.deepEqual(await amersfoort.evaluate(findFlaws), []);
  await photograph(amersfoort, "link-post");

  await instructor.click("Look in");
  await page.getByRole("img", TRAIN).waitFor();
  await page.getByLabel("Post", { exact: true }).selectOption("bilthoven.Gro");
  await page.getByRole("img", TRAIN).waitFor({ state: "detached" });

  const replay = (...flags: string[]) => stage.server.client("replay", exercise.exercise, ...flags);
  assert.match(await replay(), /train +7 +bilthoven \S+ barneveld +due/);
  assert.match(await replay("--json"), /"on_links":\[\{"number":"7","from":"bilthoven"/);
  await instructor.click("Replay");
  await onStrip.waitFor();
  await instructor.click("Line");
  await instructor.click("Remove 7");
  await onStrip.waitFor({ state: "detached" });
});
