import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

import { Cable } from "./support/cable";
import { assign, button, confirm, createClass, enrol, Trainee } from "./support/classroom";
import { findFlaws } from "./support/flaws";
import { TOKEN } from "./support/server";
import { browserTest, LAPTOP, PHONE, photograph } from "./support/stage";

const FAILED_DIAL = /WebSocket|ERR_CONNECTION_REFUSED/;

browserTest("a shared computer, a taken name, a closed door and a lost place", async (stage) => {
  const room = await createClass(stage.server);
  const door = (state: string) => stage.server.client("class", "door", room.class, state);
  const page = await stage.open("");
  const [anna, bram] = [new Trainee(page, "Anna"), new Trainee(page, "Bram")];
  await page.getByLabel("Join code").fill(room.code);
  await page.getByLabel("Your name").fill("Anna");
  await anna.click("Enter");
  const code = await anna.personalCode();

  // Signing out holds for her other tab too, and a reload there does not bring her back.
  const other = new Trainee(await page.context().newPage(), "Anna");
  await other.page.goto(page.url());
  await other.isIn();
  await confirm(page, "Not Anna?", "Sign out");
  await other.button("Join the class").waitFor();
  await other.page.reload();
  await other.button("Join the class").waitFor();
  assert(!(await other.page.evaluate(() => JSON.stringify(localStorage))).includes(code));
  await other.page.close();

  await bram.giveName("Anna");
  await bram.alerts("Somebody in this class has that name");
  await photograph(page, "trainee-name-taken");
  await door("closed");
  await bram.sees("The door is closed");
  await page.getByLabel("Your personal code").fill("no-such-code");
  await anna.click("Come back");
  await anna.alerts("not valid");
  await page.getByLabel("Your personal code").fill(code);
  await anna.click("Come back");
  await anna.isIn();

  await stage.server.client("class", "forget", room.class, "Anna", "--yes");
  await anna.alerts("Your personal code does not work now");
  const stored = await page.evaluate(() => JSON.stringify(localStorage));
  assert(!stored.includes("Anna"), stored);
  await page.goto(new URL(`#room=${room.code}`, page.url()).href);
  await bram.sees("The door is closed");
  await door("open");
  await bram.giveName();
  await bram.isIn();
  assert(!(await page.evaluate(() => JSON.stringify(localStorage))).includes(code));

  // Once the instructor has used this browser, its bare address leaves them the choice.
  await page.goto(new URL(`#token=${TOKEN}`, page.url()).href);
  await bram.page.getByRole("link", { name: "Teach a class" }).waitFor();
  const bare = new Trainee(await page.context().newPage(), "Bram");
  await bare.page.goto(new URL("/#room=mistyped", page.url()).href);
  await bare.alerts("it is mistyped, or has been replaced");
  await bare.page.evaluate(() => sessionStorage.clear());
  await bare.page.goto(new URL("/", page.url()).href);
  await bare.click("Back to your class");
  await bare.isIn();
});

browserTest(
  "an enrolment whose answer is lost does not lock somebody out of their own name",
  async (stage) => {
    const room = await createClass(stage.server);
    const cable = new Cable(stage.server.webPort);
    const page = await stage.open(`#room=${room.code}`, { ...LAPTOP, port: await cable.plugIn() });
    const projector = await stage.open(`#projector=${room.code}`);
    const anna = new Trainee(page, "Anna");
    await page.getByLabel("Your name").waitFor();
    cable.cut("to-browser");
    await anna.giveName();
    await projector.getByText("0 of 1 present").waitFor();
    cable.mend();
    await anna.isIn();
    await projector.getByText("1 of 1 present").waitFor();
  },
  FAILED_DIAL,
);

browserTest("two devices of one person do not fight over the seat", async (stage) => {
  const room = await createClass(stage.server);
  const link = `#code=${await enrol(stage.server, room, "Anna")}`;
  const phone = new Trainee(await stage.open(link, PHONE), "Anna");
  const [exercise = ""] = await assign(stage.server, room);
  await phone.click("I am ready");
  await phone.workable();
  assert.deepEqual(await phone.page.evaluate(findFlaws), []);

  const laptop = new Trainee(await stage.open(link), "Anna");
  await laptop.workable();
  await phone.sees("on another device");
  await photograph(phone.page, "trainee-standing-by");
  await phone.page.reload();
  await phone.sees("on another device");
  await laptop.work("barriers “Slagbomen 1 en 2”", "bomen 1-2", "closed");
  await phone.shows("bomen 1-2", "closed");
  await phone.click("Work here");
  await phone.work("barriers “Slagbomen 1 en 2”", "bomen 1-2", "open");
  await laptop.sees("on another device");
  const joins = async (exercise: string) =>
    (await stage.server.audit({ exercise, codes: {} })).filter(({ action }) => action === "joined")
      .length;
  assert.equal(await joins(exercise), 3);

  const [next = ""] = await assign(stage.server, room);
  await phone.click("I am ready");
  await phone.workable();
  await laptop.sees("on another device");
  assert.equal(await joins(next), 1);

  await phone.page.close();
  await laptop.workable();
  assert.equal(await joins(next), 2);
});

browserTest(
  "pages follow a move, a rewind, and a change of post while the link was down",
  async (stage) => {
    const room = await createClass(stage.server);
    const order = (verb: string, ...rest: string[]) =>
      stage.server.client("class", verb, room.class, ...rest);
    const cable = new Cable(stage.server.webPort);
    const device = { ...PHONE, viewport: { width: 375, height: 667 }, port: await cable.plugIn() };
    const arrive = async (name: string) =>
      new Trainee(await stage.open(`#room=${await enrol(stage.server, room, name)}`, device), name);
    const anna = await arrive("Anna");
    const [exercise = ""] = await assign(stage.server, room, "--all-in-one");
    await anna.click("I am ready");
    await anna.workable();
    await stage.server.client("instruct", exercise, "pause"); // No robot is to move the barriers.
    await anna.work("barriers “Slagbomen 1 en 2”", "bomen 1-2", "closed");

    const bram = await arrive("Bram");
    await bram.isAt("Dispatcher");
    await order("move", "Bram", "best.Ovw", "--look-on");
    await bram.sees("You are looking on. Anna works this post.");
    await bram.shows("bomen 1-2", "closed");
    assert(await bram.button("barriers “Slagbomen 1 en 2”").isDisabled());

    cable.cut("to-server", "to-browser");
    await order("move", "Anna", "best.T");
    await order("move", "Bram", "best.Ovw");
    cable.mend();
    await anna.isAt("Dispatcher");
    await bram.work("barriers “Slagbomen 1 en 2”", "bomen 1-2", "open");

    // A message reaches somebody who has scrolled down to the frame.
    await anna.page.locator('.strip[data-floating="false"]').waitFor();
    await anna.page.locator(".desk").scrollIntoViewIfNeeded();
    await order("instruct", "message all Ten minutes left");
    await anna.alerts("Ten minutes left");
    await anna.page.waitForFunction(() => {
      const [post, call] = [".post", ".call"].map((part) =>
        document.querySelector(part)?.getBoundingClientRect(),
      );
      return post && call && call.top >= post.top && call.bottom <= post.bottom;
    });
    await photograph(anna.page, "trainee-scrolled");

    await bram.choose("My results");
    await stage.server.client("exercise", "rewind", exercise, "1");
    await anna.sees("that costs a few points");
    await photograph(anna.page, "trainee-briefing");
    await anna.click("I am ready");
    await anna.button("Not ready yet").dispatchEvent("click", { detail: 2 });
    await anna.sees("Waiting for Bram.");
    await bram.click("I am ready");
    await bram.isAt("Crossing keeper");

    await order("remove", "Bram");
    await bram.alerts("no longer in the class");
    await bram.page.clock.install();
    await bram.page.reload();
    await bram.alerts("no longer in the class");
    await order("remove", "Bram", "--undo");
    await bram.page.clock.fastForward("00:15");
    await bram.isIn();
  },
  FAILED_DIAL,
);

browserTest("an examination is marked, replayed, reviewed, printed and retaken", async (stage) => {
  const room = await createClass(stage.server);
  const link = `#code=${await enrol(stage.server, room, "Anna")}`;
  const anna = new Trainee(await stage.open(link, PHONE), "Anna");
  await anna.isIn();
  await stage.server.client("class", "instruct", room.class, "message all We begin in a minute");
  await anna.alerts("We begin in a minute");

  const [exercise = ""] = await assign(stage.server, room, "--examination");
  await anna.click("I am ready");
  await anna.workable();
  await stage.server.client("instruct", exercise, "pause"); // Only her own steps are replayed.
  await anna.work("barriers “Slagbomen 1 en 2”", "bomen 1-2", "closed");
  await anna.part("knop medewerking-v-btl").getByRole("button").click();
  await anna.page.locator(".refusal").waitFor();
  assert.equal(await anna.button("Coach").count(), 0);
  await stage.server.client("class", "end", room.class);
  assert.equal(await anna.verdict(), "Not passed");
  assert.equal(await anna.button("Try again").count(), 0);
  await photograph(anna.page, "trainee-mark");

  const refused = anna.page.locator(".mistake").filter({ hasText: "Medewerk. post T (v. Btl)" });
  await refused.getByRole("button").click();
  await anna.shows("bomen 1-2", "closed");
  await anna.click("Step back");
  await anna.shows("bomen 1-2", "open");
  await anna.click("Step on");
  await anna.shows("bomen 1-2", "closed");
  await photograph(anna.page, "trainee-replay");
  await anna.click("Close the replay");

  const instructor = await stage.instructor();
  await instructor.getByRole("link", { name: "Tuesday evening" }).click();
  await button(instructor, "Record").click();
  await instructor.getByRole("table").locator(".mark-button").click();
  await instructor.getByLabel("A remark").fill("The bell was too faint");
  await button(instructor, "Overrule: passed").click();
  await anna.sees("The bell was too faint");
  assert.equal(await anna.verdict(), "Passed");

  await instructor.getByText("Overruled to passed").waitFor();
  const input = await instructor.pdf({ preferCSSPageSize: true });
  assert.match(execFileSync("pdfinfo", ["-"], { input }).toString(), /Pages: +1\n[^]*\(A4\)/);
  const printed = execFileSync("pdftotext", ["-", "-"], { input }).toString();
  assert.match(printed, /Anna[^]*The bell was too faint[^]*09:00:\d\d[^]*trainer's own/);
  assert.doesNotMatch(printed, /Add remark|Projector/);
  const workbook = instructor.waitForEvent("download");
  await button(instructor, "Excel").click();
  assert.match((await workbook).suggestedFilename(), /\.xlsx$/);

  await button(instructor, "Grant a second try").click();
  await anna.click("Try again");
  await anna.button("I am ready").waitFor();

  await stage.server.client("exercise", "delete", exercise, "--yes");
  await anna.choose("My results");
  await anna.page.locator(".mark-button").first().click();
  await refused.getByRole("button").click();
  await anna.alerts("The replay of this attempt has been deleted");
});
