// The instructor's pages for a class. The trainees are at terminals, which cost less than pages.
import assert from "node:assert/strict";

import type { Locator, Page } from "playwright-core";

import { assign, button, confirm, createClass, enrol } from "./support/classroom";
import { findFlaws } from "./support/flaws";
import type { Server } from "./support/server";
import { browserTest, photograph, TABLET } from "./support/stage";

const named = (page: Page, name: string) => page.getByRole("listitem", { name, exact: true });
const shows = (within: Page | Locator, text: string | RegExp) =>
  within.getByText(text).first().waitFor();

const heading = (page: Page, name: string) =>
  page.getByRole("heading", { level: 1, name }).waitFor();

/** Takes the trainee's present post, and says that they are ready. */
const sitDown = (server: Server, code: string) =>
  server.join({ exercise: "", codes: { own: code } }, "own");

/** Bram has begun another lesson by the time that the instructor goes over his examination. */
async function tryAgainFromTheRecord(page: Page, seatBram: () => unknown): Promise<void> {
  await button(page, "Lesson").click();
  await page.getByRole("checkbox", { name: "Examination" }).uncheck();
  await button(page, "Assign: First lesson at Best").click();
  await shows(page, /First lesson at Best:/);
  seatBram();
  await shows(named(page, "Bram"), /^Ready$/);
  await button(page, "Start all").click();
  await button(page, "Start all").waitFor({ state: "detached" });

  await button(page, "Record").click();
  await page.getByRole("row", { name: "Bram" }).locator(".mark-button").click();
  const openReplay = () =>
    page.locator(".mistake", { hasText: "Refused" }).getByRole("button").first().click();
  await openReplay();
  await heading(page, "Bram First lesson at Raalte · Ended");
  await photograph(page, "class-replay");
  await button(page, "Back to the class").click();
  await page.locator(".attempt-verdict").waitFor();
  await openReplay();
  await shows(page.locator(".replay-bar").getByRole("status"), "Raalte: Dispatcher");
  await button(page, "Try again from here").click();
  await shows(page.getByRole("dialog"), "Still at work: Bram (First lesson at Best)");
  await button(page, "Break off and try again").click();
  await heading(page, "Bram First lesson at Raalte · Instructor");

  await page.goto(page.url().replace(/exercise=[^&]+/, "exercise=deleted-1234"));
  await shows(page, "This exercise no longer exists");
  assert.doesNotMatch(await page.locator("body").innerText(), /deleted-1234/);
  await button(page, "Back to the class").click();
}

browserTest(
  "the instructor runs a lesson from the wall, through a restart of the server",
  async (stage) => {
    const { server } = stage;
    const page = await stage.instructor();
    await button(page, "Create class").click();
    const code = await page.locator(".room-code").innerText();
    const room = { class: new URLSearchParams(page.url().split("#")[1]).get("class") ?? "", code };
    const [annasCode, bramsCode] = [
      await enrol(server, room, "Anna"),
      await enrol(server, room, "Bram"),
    ];
    await enrol(server, room, "Chris");
    const [anna, bram] = [named(page, "Anna"), named(page, "Bram")];

    await page.getByLabel("Start on my word").check();
    await page.getByRole("checkbox", { name: "Examination" }).check();
    await button(page, "Assign: First lesson at Raalte").click();
    await shows(page, "whoever comes in gets a post");
    sitDown(server, annasCode);
    const bramTypes = sitDown(server, bramsCode);
    await shows(page, "2 of 2 ready");
    await shows(named(page, "Chris"), "Has no post");
    await button(page, "Start all").click();
    await confirm(page, "Speed", "×30");
    await shows(bram, "×30");
    await anna.getByRole("img", { name: "train 7901" }).waitFor();
    await confirm(page, "Speed", "×1");
    await bram.getByText("×30").waitFor({ state: "detached" });
    await shows(anna, "Train 7901");
    assert(await button(page, "Rotate posts").isDisabled());

    const before = await bram.boundingBox();
    assert.match(await bramTypes("hand up"), /^ok/);
    await shows(bram, "Hand raised");
    await shows(page.getByRole("list", { name: "Who needs you" }), "Bram");
    assert.deepEqual(await bram.boundingBox(), before);
    assert.deepEqual(await page.evaluate(findFlaws), []);
    await photograph(page, "class-wall");
    await button(bram, "Lower the hand of Bram").click();
    await bram.getByText("Hand raised").waitFor({ state: "hidden" });

    await button(page, "Faults").click();
    await page.getByLabel("Part").selectOption({ label: "signal A1-3" });
    await button(page, "Make faulty").click();
    await shows(page, "signal A1-3, in 2 of 2 exercises");
    await button(page, "Repair: signal A1-3").click();
    await shows(page, "Nothing is out of order");
    await page.keyboard.press("Escape");

    await button(page, "Message").click();
    await page.keyboard.type("T is for tea\n");
    await shows(page, "The message is sent");
    for (const control of ["krukje 20", "handel 1", "handel A1-3"])
      await bramTypes(`set ${control} reversed`);
    await bram.locator(".small-diagram .go").waitFor();
    assert.equal(await anna.locator(".small-diagram .go").count(), 0);
    await bram.click();
    await page.locator('[data-part="handel A1-3"][data-state="reversed"]').waitFor();
    await heading(page, "Bram First lesson at Raalte");
    assert.equal(await button(page, "Coach allowed").count(), 0);
    await button(page, "Line").click();
    await shows(page, "T is for tea");
    await button(page, "Back to the class").click();
    await bram.waitFor();

    await server.kill();
    await shows(page, "No link to the server");
    await server.start();
    await shows(page, "All clocks stand still");
    await button(page, "Resume all").click();
    await anna.getByText("Paused").waitFor({ state: "hidden" });
    await bramTypes("set handel A1-3 normal");
    await bram.locator(".small-diagram .go").waitFor({ state: "detached" });

    await confirm(page, "End all", "End and mark");
    await shows(bram, "Not passed");
    assert(await page.getByRole("checkbox", { name: "Examination" }).isChecked());
    await button(page, "Assign: First lesson at Raalte").click();
    await shows(page.getByRole("alert"), /examination before:.*Bram/);
    await tryAgainFromTheRecord(page, () => sitDown(server, bramsCode));
    await button(page, "All classes").click();
    await page.getByRole("link", { name: /Class of/ }).waitFor();
    await button(page, "Start raalte").waitFor();
    assert.equal(await page.getByRole("link", { name: /First lesson/ }).count(), 0);
  },
  /WebSocket/,
);

browserTest("posts are changed by hand, and rotate", async (stage) => {
  const { server } = stage;
  const room = await createClass(server);
  const annasCode = await enrol(server, room, "Anna");
  await enrol(server, room, "Bram");
  await assign(server, room, "--crew=2");
  const page = await stage.instructor(TABLET);
  await page.getByRole("link", { name: /Tuesday evening/ }).click();
  const tileAt = (post: string) => page.getByRole("listitem").filter({ hasText: post });
  const keeper = (await tileAt("Crossing keeper").getAttribute("aria-label")) ?? "";
  const other = keeper === "Anna" ? "Bram" : "Anna";

  await button(page, "Rotate posts").dblclick();
  await shows(named(page, keeper), "Dispatcher");
  await button(page, `Change the post of ${keeper}`).click();
  await page.getByRole("dialog").getByLabel("Post", { exact: true }).selectOption("best.Ovw");
  await shows(page, `${keeper} and ${other} change places`);
  await button(page, "Move").click();
  await shows(named(page, other), "Dispatcher");
  assert.deepEqual(await page.evaluate(findFlaws), []);

  assert.equal(await button(page, "Start all").count(), 0, "nobody is there to start");
  sitDown(server, annasCode);
  await button(page, "Start all").click();
  await button(page, "Pause all").click();
  await button(page, "Lesson").click();
  await page.getByLabel("Only some").check();
  const assignBest = button(page, "Assign: First lesson at Best");
  assert(await assignBest.isDisabled());
  await page.getByLabel("Everybody").check();
  await assignBest.click();
  await shows(page.getByRole("dialog"), /Still at work: (Anna, Bram|Bram, Anna)/);
  await button(page, "End and assign").click();
  await named(page, "Bram").getByText("Has no post").waitFor();
  await confirm(page, "End all", "End and mark");
  await shows(named(page, "Anna"), "No mark: took no part");
});

browserTest("the projector follows the door, and the roster and rubric are kept", async (stage) => {
  const { server } = stage;
  const room = await createClass(server);
  const annasCode = await enrol(server, room, "Anna");
  await enrol(server, room, "Bram");
  const page = await stage.instructor();
  await page.getByRole("link", { name: /Tuesday evening/ }).click();
  const address = await page.getByRole("link", { name: "Projector" }).getAttribute("href");
  assert.equal(address, `#projector=${room.code}`);
  const projector = await stage.open(address);
  await shows(projector, "0 of 2 present");
  await photograph(projector, "class-projector");

  await button(page, "Trainees").click();
  await button(page, "Close the door").click();
  await shows(projector, "The door is closed");
  await confirm(page, "New code for the room…", "Replace");
  await shows(projector, "This code opens no class");
  await page.getByText(room.code, { exact: true }).waitFor({ state: "hidden" });
  await projector.getByLabel("The room's code").fill(await page.locator(".room-code").innerText());
  await button(projector, "Show").click();

  const anna = named(page, "Anna");
  await anna.waitFor();
  assert(!(await page.content()).includes(annasCode));
  await button(anna, "Show code").click();
  await shows(page.getByRole("dialog"), annasCode);
  await page.keyboard.press("Escape");
  await button(anna, "Rename").click();
  await page.keyboard.type("Bram\n");
  await page.getByRole("alert").waitFor();
  await page.getByLabel("New name").fill("Anneke");
  await button(anna, "Save").click();
  // The second click of a double click comes when the next row has moved under the pointer.
  await button(named(page, "Anneke"), "Remove").click();
  await shows(named(page, "Anneke"), "Removed");
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await shows(projector, "0 of 1 present");
  await button(page, "Take back").click();
  await shows(projector, "0 of 2 present");
  await button(named(page, "Bram"), "Forget…").click();
  await button(page, "Forget for good").click();
  await named(page, "Bram").waitFor({ state: "hidden" });

  await button(page, "Marking").click();
  const faultPoints = page.getByLabel("for each fault");
  const usual = await faultPoints.inputValue();
  await faultPoints.fill("37");
  await button(page, "Save").click();
  await shows(page, "Saved.");
  await page.reload();
  assert.equal(await faultPoints.inputValue(), "37");
  await button(page, "Back to the usual rubric").click();
  await shows(page, "Saved.");
  assert.equal(await faultPoints.inputValue(), usual);

  await button(page, "Trainees").click();
  await confirm(page, "Delete the class…", "Delete for good");
  await button(page, "Create class").waitFor();
  await shows(projector, "This code opens no class");
  await page.goBack();
  await shows(page, "This class no longer exists");
});
