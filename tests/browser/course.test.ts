import assert from "node:assert/strict";
import { resolve } from "node:path";

import type { Locator } from "playwright-core";

import { button, createClass, enrol } from "./support/classroom";
import { Learner } from "./support/learner";
import type { Panel } from "./support/panel";
import { browserTest, PHONE, photograph, type Stage, testInBothBrowsers } from "./support/stage";

const advised = (learner: Learner, part: string): Locator =>
  learner.part(part).and(learner.page.locator('[data-mark="hint"]'));

/** These lessons wait for each step, so a fast clock only shortens the time in between. */
const hurry = ({ server }: Stage, lesson: string) => server.client("instruct", lesson, "speed 100");

const isPaused = ({ page }: Panel, paused: boolean) =>
  page
    .getByRole("timer")
    .getByText("Paused")
    .waitFor({ state: paused ? "visible" : "detached" });

testInBothBrowsers("a newcomer gets from the first page to a passed train", async (stage) => {
  await stage.server.startExercise("raalte");
  const anna = new Learner(await stage.firstPage());
  const { page, cards, end } = anna;
  await page.getByRole("link", { name: "Under way" }).waitFor();
  await photograph(page, "course-first-page");
  await anna.learn("Anna");
  await photograph(page, "course-page");
  assert.equal(await button(page, "Raise your hand").count(), 0);
  await button(page, "Start").click();
  await cards.getByText("Your goal").waitFor();
  await photograph(page, "course-opening");
  assert((await anna.readCards()) > 0);

  // The cards that follow a step stop the clock, and a reload loses neither them nor the way on.
  await anna.followUntil(cards);
  await isPaused(anna, true);
  await photograph(page, "course-step-card");
  const title = await cards.getByRole("heading").innerText();
  await page.reload();
  await cards.getByRole("heading", { name: title }).waitFor();
  await anna.readCards();
  await isPaused(anna, false);
  await anna.followUntil(end);
  assert.equal(await anna.verdict(), "Passed");

  await page.reload();
  await end.locator(".answers button").first().click();
  await end.locator('.because [data-shown="true"][data-right]').waitFor();
  await photograph(page, "course-tour-end");
  await button(page, "Next lesson").click();

  await anna.followUntil(advised(anna, "venster 18"));
  await hurry(stage, "raalte-first-train");
  await anna.click("lever A1-3");
  await page.locator(".strip .refusal").waitFor();
  await anna.work("lever 1", "handel 1", "reversed");
  await anna.isMarked("handel 1", "hint");
  await photograph(page, "course-slip");
  await anna.followUntil(end);
  await photograph(page, "course-train-end");
  assert.equal(await anna.verdict(), "Passed");
  await end.getByText("Trains worked: 1").waitFor();
  await end.locator(".mistake").getByText("Refused").first().waitFor();

  await button(page, "Next lesson").click();
  await cards.getByText("Practice ·").waitFor();
  await anna.click("Course");
  await page.getByText(/^2 of \d+ lessons passed/).waitFor();
  await button(page, "First page").click();
  await page.getByRole("link", { name: "Teach a class" }).waitFor();
  await page.waitForFunction(() => document.querySelector("input")?.value === "Anna");
});

testInBothBrowsers("the keeper's first lesson is passed on a phone", async (stage) => {
  const keeper = new Learner(await stage.firstPage(PHONE));
  const { page, cards, end } = keeper;
  await keeper.learn();
  await keeper.choose("the crossing keeper");
  await button(cards, "Next").click();
  await photograph(page, "course-keeper-card");
  await hurry(stage, "best-keeper-first-train");
  assert((await keeper.readCards()) > 0);
  await keeper.followUntil(end);
  await photograph(page, "course-keeper-end");
  assert.equal(await keeper.verdict(), "Passed");
});

browserTest(
  "a dangerous slip fails a lesson, and is tried again from just before",
  async (stage) => {
    const room = await createClass(stage.server);
    const bram = new Learner(await stage.open(`#code=${await enrol(stage.server, room, "Bram")}`));
    const { page, cards, end } = bram;
    await stage.server.client("class", "assign", room.class, resolve("lessons/one-departure.yaml"));

    await bram.followUntil(advised(bram, "wekker Hno"));
    await bram.click("Order");
    await page.getByLabel("Signal", { exact: true }).selectOption("B1-2");
    await bram.click("Issue");
    await page.getByText("The order is issued").waitFor();
    await hurry(stage, "one-departure");
    await bram.followUntil(end);
    await photograph(page, "course-failed");
    assert.equal(await bram.verdict(), "Not passed");
    assert.equal(await button(page, "Next lesson").count(), 0);
    const danger = end.locator('.mistake[data-weight="dangerous"]').first();
    await danger.getByRole("button", { name: "Replay" }).click();
    await page.locator(".apparatus:disabled").waitFor();
    await button(page, "Close the replay").click();

    await button(page, "From just before the mistake").click();
    await cards.getByText("Last time, this went wrong").waitFor();
    await photograph(page, "course-resumed");
    await hurry(stage, "one-departure");
    await bram.followUntil(end);
    assert.equal(await bram.verdict(), "Passed");
    await end.getByText("tried again from").waitFor();
  },
);

browserTest(
  "the instructor opens the course to a class, and sets an examination",
  async (stage) => {
    const room = await createClass(stage.server);
    const bram = new Learner(await stage.open(`#code=${await enrol(stage.server, room, "Bram")}`));
    const { page, cards } = bram;
    await page.getByText("Welcome, Bram").waitFor();
    const instructor = await stage.firstPage();
    await instructor.getByRole("link", { name: "Tuesday evening" }).click();
    await instructor.getByLabel("Let trainees go on alone").check();
    await page.getByText("lessons passed").waitFor();
    await button(page, "Raise your hand").waitFor();

    await instructor
      .locator(".chapter")
      .getByRole("heading", { name: "the crossing keeper" })
      .click();
    const examination = instructor.locator(".chapter[open] li", { hasText: "Examination ·" });
    await examination.getByRole("button").click();
    await photograph(instructor, "course-assign");
    await button(instructor.getByRole("dialog"), "Assign").click();
    await cards.getByText("This is an examination").waitFor();
    await bram.readCards();
    await isPaused(bram, false);
    for (const name of ["Pause", "Run ahead", "Course", "Hand in"])
      assert.equal(await button(page, name).count(), 0, name);
  },
);

browserTest("a lesson that is worked with a seat's code ends on its mark", async (stage) => {
  const exercise = await stage.server.startExercise(resolve("lessons/one-departure.yaml"));
  const learner = new Learner(await stage.open(`#code=${exercise.codes["raalte.T"] ?? ""}`));
  await isPaused(learner, true);
  await hurry(stage, exercise.exercise);
  await learner.followUntil(learner.end);
  assert.equal(await learner.verdict(), "Passed");
  assert.equal(await button(learner.page, "Again").count(), 0);
});

browserTest(
  "help on request is never given unasked, and a lesson goes on after a restart",
  async (stage) => {
    const { server } = stage;
    const exercise = await server.startExercise(resolve("lessons/unaided.yaml"));
    const learner = new Learner(await stage.open(`#code=${exercise.codes["raalte.T"] ?? ""}`));
    const { page } = learner;
    const usedHints = async () =>
      (await server.audit(exercise)).some(({ action }) => action === "used the coach's hints");
    await learner.cards.getByText("You can ask for a hint").waitFor();
    await learner.readCards();
    await isPaused(learner, false);
    await learner.click("Checklist");
    await learner.work("lever 2", "handel 2", "reversed");
    await photograph(page, "course-on-request");

    await server.kill();
    await server.start();
    await learner.click("Let the clock go on");
    await isPaused(learner, false);
    await learner.work("lever 2", "handel 2", "normal");
    assert.equal(await usedHints(), false);

    await learner.click("Show (counts as a hint)");
    await page.locator(".checklist [aria-current=step]").waitFor();
    await photograph(page, "course-checklist-asked");
    assert.equal(await usedHints(), true);

    // A pause does not become the instructor's because somebody else sits down.
    const day = await server.startExercise("raalte-day");
    const dispatcher = await stage.seat(day, "raalte.T");
    await dispatcher.click("Pause");
    await isPaused(dispatcher, true);
    server.join(day, "raalte.Hno");
    await dispatcher.button("Run ahead").waitFor({ state: "detached" });
    await dispatcher.click("Resume");
    await isPaused(dispatcher, false);
  },
  /WebSocket|ERR_CONNECTION_REFUSED/,
);

browserTest(
  "on a tablet, looking up costs no time, and a forgotten step is noticed",
  async (stage) => {
    const exercise = await stage.server.startExercise(resolve("lessons/unaided.yaml"));
    const learner = new Learner(await stage.open(`#code=${exercise.codes["raalte.T"] ?? ""}`));
    const { page } = learner;
    await page.setViewportSize({ width: 1024, height: 768 });
    await learner.readCards();
    for (const [open, close] of [
      ["Help", "Close"],
      ["Explain", "Back to work"],
    ] as const) {
      await isPaused(learner, false);
      await learner.click(open);
      await isPaused(learner, true);
      await learner.click(close);
    }

    await page.getByText("There is something for you to do").waitFor();
    await photograph(page, "course-reminder");
    await learner.click("Checklist");
    const desk = await page.locator(".desk-page").boundingBox();
    assert(desk && desk.y + desk.height <= 769, "the desk's page is out of view");
  },
);

browserTest("alone with robots, a trainee pauses the clock and has it run ahead", async (stage) => {
  const exercise = await stage.server.startExercise("raalte-lesson");
  const panel = await stage.seat(exercise, "raalte.T");
  const { page } = panel;
  await panel.click("Pause");
  await isPaused(panel, true);
  await panel.click("Let the clock go on");
  await isPaused(panel, false);
  await panel.click("Run ahead");
  await page.getByText("Running ahead to your next task").waitFor();
  await photograph(page, "course-ahead");
  await stage.server.instruct(exercise, "pause");
  await panel.button("Resume").and(page.locator(":disabled")).waitFor();
});
