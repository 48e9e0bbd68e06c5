// Two evenings of a class of twelve, from a server that has just started.
import assert from "node:assert/strict";

import type { Page } from "playwright-core";

import { button, confirm, LESSON, Trainee } from "./support/classroom";
import { browserTest, downloaded, PHONE, photograph, type Stage } from "./support/stage";

const CLASS = "Tuesday evening";
const NAMES = "Anna Bram Cas Daan Eva Femke Gijs Hanna Iris Joost Koen Lotte".split(" ");
/** These give a consent that nobody has asked for, and the apparatus refuses it. */
const SLIPPING = ["Bram", "Eva", "Koen"];
const DAWDLING = "Lotte";

const FAILED_DIAL = /WebSocket|ERR_CONNECTION_REFUSED/;

interface Evening {
  readonly stage: Stage;
  readonly instructor: Page;
  readonly trainees: readonly Trainee[];
  /** The room's. */
  readonly code: string;
}

async function everybody({ trainees }: Evening, act: (trainee: Trainee) => Promise<unknown>) {
  await Promise.all(trainees.map(act));
}

function named({ trainees }: Evening, name: string): Trainee {
  return trainees.find((trainee) => trainee.name === name) ?? assert.fail(name);
}

const tileOf = (instructor: Page, name: string) =>
  instructor.getByRole("listitem", { name, exact: true });

async function uploadLesson(instructor: Page): Promise<void> {
  const chooser = instructor.waitForEvent("filechooser");
  await instructor.getByLabel("Your own exercise").click();
  await (await chooser).setFiles([LESSON.file, LESSON.timetable]);
  await button(instructor, "Upload and assign").click();
}

async function getToWork(stage: Stage): Promise<Evening> {
  const instructor = await stage.firstPage();
  const counter = await instructor.evaluateHandle(() => {
    const counted = { clicks: 0 };
    addEventListener("pointerdown", () => counted.clicks++, { capture: true });
    return counted;
  });
  await instructor.getByRole("link", { name: "Teach a class" }).click();
  await instructor.getByLabel("Name of a new class").and(instructor.locator(":focus")).waitFor();
  await instructor.keyboard.type(CLASS);
  await button(instructor, "Create class").click();
  const opened = instructor.context().waitForEvent("page");
  await instructor.getByRole("link", { name: "Projector" }).click();
  const projector = await opened;
  const code = await projector.locator(".room-code").innerText();

  // A phone's camera gives the link, and at a keyboard one types the short address.
  const trainees = await Promise.all(
    NAMES.map(async (name, index) => {
      const page = await (index % 4 ? stage.open(`#room=${code}`, PHONE) : stage.open(code));
      const trainee = new Trainee(page, name);
      await trainee.giveName();
      await trainee.sees(`Welcome, ${name}`);
      return trainee;
    }),
  );
  await projector.getByText("12 of 12 present").waitFor();
  await photograph(projector, "class-projector");
  await projector.close();

  const evening = { stage, instructor, trainees, code };
  await uploadLesson(instructor);
  await everybody(evening, async (trainee) => {
    await trainee.sees(LESSON.title);
    await trainee.click("I am ready");
    await trainee.isAt("Crossing keeper");
  });
  const clicks = await counter.evaluate(({ clicks }) => clicks);
  assert(clicks > 0 && clicks <= 5, `the instructor needed ${clicks} clicks`);
  return evening;
}

/** On a fast clock a browser is a slow operator, so whoever sees the train off safely passes. */
const LENIENT = ["--fault=0", "--untidy=0", "--minute=0", "--least-right=0"];

async function workAlone(evening: Evening): Promise<void> {
  const { stage, instructor } = evening;
  await stage.server.client("class", "rubric", CLASS, ...LENIENT);
  await confirm(instructor, "Speed", "×30");

  await everybody(evening, async (trainee) => {
    if (trainee.name === DAWDLING) return;
    if (SLIPPING.includes(trainee.name)) {
      await trainee.part("knop medewerking-v-btl").getByRole("button").click();
      await trainee.page.locator(".refusal").waitFor();
    }
    await trainee.seeTrainOff();
    await trainee.handIn();
    assert.equal(await trainee.verdict(), "Passed", trainee.name);
    const refused = trainee.page.locator(".mistake").filter({ hasText: "Refused" });
    assert.equal(await refused.count(), Number(SLIPPING.includes(trainee.name)), trainee.name);
  });

  const dawdler = named(evening, DAWDLING);
  await tileOf(instructor, DAWDLING).and(instructor.locator("[data-need=STUCK]")).waitFor();
  await dawdler.click("Raise your hand");
  await button(instructor, `Lower the hand of ${DAWDLING}`).click();
  await dawdler.button("Raise your hand").waitFor();
  await photograph(instructor, "class-wall");
  await confirm(instructor, "End all", "End and mark");
  assert.equal(await dawdler.verdict(), "Not passed");
}

const postOf = async ({ page }: Trainee) =>
  (await page.locator(".header small").innerText()).includes("Dispatcher")
    ? "Dispatcher"
    : "Crossing keeper";

async function workInCrews(evening: Evening): Promise<void> {
  const { stage, instructor, trainees } = evening;
  await instructor.getByRole("radio", { name: "In crews" }).check();
  await uploadLesson(instructor);
  await everybody(evening, async (trainee) => {
    const crew = trainee.page.getByRole("list", { name: "Your crew" }).getByRole("listitem");
    await crew.nth(1).waitFor();
    assert.equal(await crew.count(), 2);
    await trainee.click("I am ready");
    await trainee.workable();
  });
  const posts = await Promise.all(trainees.map(postOf));
  const dispatchers = trainees.filter((_, index) => posts[index] === "Dispatcher");
  assert.equal(dispatchers.length, 6);
  await Promise.all(dispatchers.map((one) => one.followCoach("knop n-btl")));
  const keepers = trainees.filter((one) => !dispatchers.includes(one));
  await Promise.all(keepers.map((one) => one.isMarked("knop medewerking-n-btl", "hint")));

  await stage.server.kill();
  await everybody(evening, (trainee) => trainee.alerts("No link to the server"));
  await stage.server.start();
  await everybody(evening, (trainee) => trainee.workable());
  assert.deepEqual(await Promise.all(trainees.map(postOf)), posts);
  await button(instructor, "Resume all").click();
  await Promise.all(keepers.map((one) => one.followCoach("knop medewerking-n-btl")));

  await button(instructor, "Rotate posts").click();
  await everybody(evening, (one) =>
    one.isAt(keepers.includes(one) ? "Dispatcher" : "Crossing keeper"),
  );
  await Promise.all(dispatchers.map((one) => one.followCoach("bomen 1-2", "closed")));
  await confirm(instructor, "End all", "End and mark");
  await everybody(evening, (trainee) => trainee.verdict());
}

/** Each browser has only its own storage left, and opens the bare address or last week's link. */
async function returnNextWeek(last: Evening): Promise<Evening> {
  const { stage, code } = last;
  const origin = new URL("/", last.instructor.url()).href;
  await button(last.instructor, "Trainees").click();
  await button(last.instructor, "Close the door").click();
  await confirm(last.instructor, "New code for the room…", "Replace");
  await last.instructor.locator(".room-code").filter({ hasNotText: code }).waitFor();
  await last.instructor.close();
  await everybody(last, ({ page }) => page.close());
  await stage.server.kill();
  await stage.server.start();

  const trainees = await Promise.all(
    last.trainees.map(async ({ page, name }, index) => {
      const trainee = new Trainee(await page.context().newPage(), name);
      await trainee.page.goto(index % 2 ? origin : `${origin}#room=${code}`);
      await trainee.isIn();
      return trainee;
    }),
  );
  return { stage, code, trainees, instructor: await stage.instructor() };
}

async function readOwnResults(evening: Evening): Promise<void> {
  await everybody(evening, async (trainee) => {
    const { page, name } = trainee;
    await trainee.choose("My results");
    const marks = page.getByRole("region", { name: "Attempts" }).locator(".mark-button");
    await marks.nth(1).waitFor();
    assert.equal(await marks.count(), 2);
    assert.equal(await marks.last().getAttribute("data-passed"), String(name !== DAWDLING), name);
    const seen = (await page.locator("body").innerText()) + (await downloaded(page, "CSV"));
    assert.deepEqual(
      NAMES.filter((other) => new RegExp(`\\b${other}\\b`).test(seen)),
      [name],
    );
  });
}

async function readRecord({ instructor }: Evening): Promise<void> {
  await instructor.getByRole("link", { name: CLASS }).click();
  await button(instructor, "Record").click();
  const rows = instructor.getByRole("table").getByRole("rowheader");
  await rows.last().waitFor();
  assert.deepEqual(await rows.allInnerTexts(), NAMES);
  await photograph(instructor, "class-record");
  const csv = await downloaded(instructor, "CSV");
  assert(NAMES.every((name) => csv.includes(name)));

  const refused = instructor.locator(".mistake").filter({ hasText: "post T (v. Btl)" });
  await refused.getByText(`${SLIPPING.length} trainees`).waitFor();
  await refused.getByText(LESSON.title).waitFor();
  await refused.getByRole("button").click();
  await instructor.getByRole("status").filter({ hasText: "refused" }).waitFor();
  await button(instructor, "Try again from here").waitFor();
}

browserTest(
  "twelve enrol, work alone and in crews, outlive the server, and find their results next week",
  async (stage) => {
    const evening = await getToWork(stage);
    await workAlone(evening);
    await workInCrews(evening);
    const nextWeek = await returnNextWeek(evening);
    await readOwnResults(nextWeek);
    await readRecord(nextWeek);
  },
  FAILED_DIAL,
);
