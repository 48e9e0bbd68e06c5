import assert from "node:assert/strict";

import type { Page } from "playwright-core";

import { Panel } from "./support/panel";
import { browserTest, downloaded, photograph } from "./support/stage";

const click = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const file = (name: string, text: string) => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(text),
});

async function takePost(page: Page, post: string): Promise<Panel> {
  const opened = page.context().waitForEvent("page");
  await page.getByRole("listitem", { name: post }).getByRole("link").click();
  const panel = new Panel(await opened);
  await panel.workable();
  return panel;
}

browserTest("the instructor starts an exercise, hands out its seats and runs it", async (stage) => {
  const page = await stage.instructor();
  await page.getByRole("button", { name: "Start raalte", exact: true }).waitFor();
  await photograph(page, "instructor-catalogue");
  await click(page, "Start raalte");
  const card = page.getByRole("listitem", { name: "raalte.T" });
  await card.getByRole("img", { name: "QR code" }).waitFor();
  const panel = await takePost(page, "raalte.T");
  await card.getByText("is connected").waitFor();
  await photograph(page, "instructor-seats");

  await click(page, "Pause");
  await panel.page.getByText("Paused").waitFor();
  await click(page, "Resume");
  await page.getByLabel("Clock speed").selectOption("4");
  await panel.page.getByText("×4").waitFor();

  await click(page, "Line");
  await page.getByLabel("New train").fill("77");
  await click(page, "Add");
  await panel.page.getByRole("img", { name: "train 77" }).waitFor();
  await click(page, "Hold 77");
  await page.getByRole("button", { name: "Release 77" }).waitFor();

  await page.getByLabel("Part").selectOption("sein A1-3");
  await click(page, "Make faulty");
  await panel.work("crank 20", "krukje 20", "reversed");
  await panel.work("lever A1-3", "handel A1-3", "reversed");
  await panel.signalShows("A1-3", "stop");
  await panel.click("Break the seal of window 19");
  await panel.click("Break the seal");
  await page.getByRole("button", { name: "Reseal: T: window 19" }).waitFor();
  await photograph(page, "instructor-line");
  await click(page, "Repair: signal A1-3");
  await panel.signalShows("A1-3", "proceed");
  await click(page, "Reseal: T: window 19");
  await panel.button("Break the seal of window 19").waitFor();
  await click(page, "Remove 77");
  await panel.page.getByRole("img", { name: "train 77" }).waitFor({ state: "detached" });

  await click(page, "Look in");
  await new Panel(page).shows("handel A1-3", "reversed");

  await click(page, "Seats");
  await card.getByRole("button", { name: "Free" }).click();
  await panel.page.getByText("taken over, or freed").waitFor();
  await panel.click("Take the post again");
  await panel.workable();
  await card.getByRole("button", { name: "New code" }).click();
  await click(page, "Replace");
  await panel.page.getByText("no longer valid").waitFor();
});

browserTest(
  "an ended exercise has its audit, debrief and replay, and can be tried again",
  async (stage) => {
    const exercise = await stage.server.startExercise("raalte");
    const type = stage.server.join(exercise, "raalte.T", "=Anna");
    for (const control of ["krukje 20", "handel 1", "handel A1-3"])
      await type(`set ${control} reversed`);
    const page = await stage.instructorAtExercise();
    await click(page, "End exercise");
    await click(page, "End it");

    await page.getByRole("row", { name: "reverse lever A1-3" }).waitFor();
    await photograph(page, "instructor-audit");
    await page.getByLabel("Outcome").selectOption("refused");
    await click(page, "Filter");
    await page.getByText("Records: 1", { exact: true }).waitFor();
    await page.getByRole("row", { name: /reverse lever 1.*held by crank 20/ }).waitFor();
    const rows = (await downloaded(page, "Export CSV")).trim().split("\r\n");
    assert.equal(rows.length, 2);
    assert.match(rows[1] ?? "", /"'=Anna","set handel 1 reversed","refused"/);
    await click(page, "Verify");
    await page.getByText("records are sound").waitFor();

    await click(page, "Debrief");
    await page.getByText("held by crank 20").first().waitFor();
    await photograph(page, "instructor-debrief");
    assert.match(await downloaded(page, "Save to print (HTML)"), /held by crank 20/);

    await page.goBack();
    await page.getByRole("row", { name: "reverse lever 1" }).getByRole("link").click();
    const position = page.locator(".replay-bar").getByRole("status");
    await position.getByText("refused: lever 1 is held by crank 20").waitFor();
    await page.reload();
    await page.getByRole("heading", { name: "Raalte Ended" }).waitFor();
    await page.getByLabel("Post").selectOption("raalte.T");
    const replayed = new Panel(page);
    await replayed.shows("krukje 20", "reversed");
    await replayed.shows("handel A1-3", "normal");

    await click(page, "Next record");
    await replayed.shows("handel A1-3", "reversed");
    await click(page, "Previous record");
    await replayed.shows("handel A1-3", "normal");
    await photograph(page, "instructor-replay");

    await click(page, "Try again from here");
    const again = await takePost(page, "raalte.T");
    await again.shows("krukje 20", "reversed");
    await again.shows("handel A1-3", "normal");
  },
);

browserTest(
  "an uploaded exercise is checked and started, and the coach leads through it",
  async (stage) => {
    const page = await stage.instructor();
    const exercise = "format: 1\ntitle: Our own\nstations: [best]\ntimetable: own.csv\n";
    const timetable = file("own.csv", "train;from;track;departure;to\n505;Btl;II;07:05;Ehv\n");
    const upload = async (yaml: string) => {
      await page.getByLabel("Your own exercise").setInputFiles([file("own.yaml", yaml), timetable]);
      await click(page, "Upload and start");
    };
    await page.getByLabel("Your own exercise").setInputFiles(timetable);
    await page.getByRole("alert").filter({ hasText: "no exercise file" }).waitFor();
    await upload(exercise.replace("stations", "statoins"));
    await page
      .getByRole("alert")
      .filter({ hasText: /own\.yaml/ })
      .waitFor();
    await upload(exercise);
    await page.getByRole("heading", { name: "Our own" }).waitFor();

    const keeper = await takePost(page, "best.Ovw");
    await keeper.page.getByRole("row", { name: /505.*07:05/ }).waitFor();
    await page.getByLabel("Clock speed").selectOption("30");
    await keeper.isMarked("knop medewerking-v-btl", "hint");
    await keeper.page.getByRole("status").getByText("press button “Medewerk.").waitFor();
    await keeper.click("button “Medewerk. post T (v. Btl)”");
    await keeper.isMarked("bomen 1-2", "hint");
    await click(page, "Coach allowed");
    await keeper.page.locator('[data-mark="hint"]').waitFor({ state: "detached" });
  },
);

browserTest("a replay plays from the start, and its slider goes back in time", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  const page = await stage.instructorAtExercise();
  const replayed = new Panel(page);
  await stage.server.instruct(exercise, "speed 1000");
  await page.getByRole("timer").filter({ hasNotText: "08:00" }).waitFor();
  await stage.server.instruct(exercise, "pause", "T: set handel 1 reversed");

  await click(page, "Replay");
  await page.getByLabel("Post").selectOption("raalte.T");
  await replayed.shows("handel 1", "reversed");
  await click(page, "Play");
  await replayed.shows("handel 1", "normal");
  await replayed.shows("handel 1", "reversed");
  await page.getByRole("slider").press("Home");
  await replayed.shows("handel 1", "normal");
});

browserTest("a double click starts one exercise, and Back returns to the list", async (stage) => {
  const page = await stage.instructor();
  await page.waitForURL(/#exercise=$/);
  await page.getByRole("button", { name: "Start best-lesson" }).dblclick();
  await page.getByText("work on this computer only").waitFor();
  await page.goBack();
  await page.getByRole("link", { name: /First lesson at Best/ }).waitFor();
  assert.equal((await stage.server.client("exercise", "list")).match(/best-lesson-/g)?.length, 1);
});

browserTest("an observer sees every post and can work nothing", async (stage) => {
  await stage.server.startExercise("corridor");
  const instructor = await stage.instructorAtExercise();
  const link = await instructor.getByRole("link", { name: "Observe" }).getAttribute("href");
  const page = await stage.open(link ?? "");
  await page
    .getByRole("group", { name: /Track diagram/ })
    .nth(1)
    .waitFor();
  await photograph(page, "observer");
  assert.equal(await page.getByRole("button", { name: /Pause|Seats|Add/ }).count(), 0);
  await click(page, "Look in");
  await page.getByLabel("Post").selectOption("barneveld.I");
  assert(await new Panel(page).button("lever B8").isDisabled());
});

browserTest("names and messages stay text wherever they are shown", async (stage) => {
  const name = "<b id=injected>Bo</b>";
  const message = `<img id=injected src=x> &amp; "it's"`;
  const exercise = await stage.server.startExercise("raalte");
  const heino = await stage.seat(exercise, "raalte.Hno");
  const raalte = await stage.seat(exercise, "raalte.T");
  const page = await stage.instructorAtExercise();
  const showsAsText = async (where: Page, text: string) => {
    await where.getByText(text).first().waitFor();
    assert.equal(await where.locator("#injected").count(), 0);
  };

  await heino.click("Your name");
  await heino.page.getByRole("textbox").fill(name);
  await heino.click("Save");
  await showsAsText(page, name);
  await heino.click("Telephone");
  await heino.page.getByLabel("Message").fill(message);
  await heino.click("Call");
  await showsAsText(raalte.page, `Hno: ${message}`);
  await heino.click("lever “uitrij”");

  await click(page, "Line");
  await page.getByRole("textbox", { name: "Message" }).fill(message);
  await click(page, "Send");
  await showsAsText(heino.page, `Instructor: ${message}`);
  await click(page, "Audit");
  await showsAsText(page, message);
  await click(page, "Debrief");
  await page.locator(".paper").waitFor();
  await showsAsText(page, name);
});
