// The seats of a single exercise: who has them, under which name, and their cards on paper.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

import { Panel } from "./support/panel";
import { browserTest, PHONE, photograph } from "./support/stage";

async function giveName(panel: Panel, name: string): Promise<void> {
  await panel.click("Your name");
  await panel.page.getByRole("textbox").fill(name);
  await panel.click("Save");
}

browserTest(
  "a second person is asked before taking a seat, and the first is not",
  async (stage) => {
    const exercise = await stage.server.startExercise("raalte");
    const link = `#code=${exercise.codes["raalte.T"] ?? ""}`;
    const { page: closed } = await stage.seat(exercise, "raalte.T");
    const address = closed.url() + link;
    await closed.close();
    const first = new Panel(await closed.context().newPage());
    await first.page.goto(address);
    await first.workable();
    await giveName(first, "Anna");

    const second = new Panel(await stage.open(link, PHONE));
    await second.page.getByText("Anna is working this post").waitFor();
    await photograph(second.page, "seat-taken");
    await first.work("lever 1", "handel 1", "reversed");
    await second.click("Take over");
    await second.shows("handel 1", "reversed");

    await first.page.getByText("taken over").waitFor();
    await first.page.reload();
    await first.page.getByText("Somebody who has given no name is working").waitFor();
    await first.click("Take the post again");
    await first.workable();
    await stage.server.client("exercise", "end", exercise.exercise);
    for (const { page } of [first, second])
      await page.getByText("The exercise has ended").waitFor();
  },
);

browserTest("a name that comes late is the only one in the audit and the list", async (stage) => {
  const exercise = await stage.server.startExercise("raalte-lesson");
  const panel = await stage.seat(exercise, "raalte.T");
  await panel.work("lever 1", "handel 1", "reversed");
  const instructor = new Panel(await stage.instructorAtExercise());
  const { page } = instructor;
  await instructor.click("Audit");
  const unnamed = page.locator(".records").getByText("trainee");
  await unnamed.first().waitFor();

  await giveName(panel, "robot");
  await panel.page.getByRole("textbox").fill("Anna");
  await panel.click("Take the post");
  await page.getByText("gave their name").waitFor();
  assert.equal(await unnamed.count(), 0);
  assert.equal(await page.getByText("lost the link").count(), 0);
  await panel.work("lever 1", "handel 1", "normal");

  await instructor.click("All exercises and classes");
  await page
    .getByRole("link", { name: /^First lesson at Raalte Anna 1 of 1 seat taken/ })
    .waitFor();
  await stage.server.client("exercise", "end", exercise.exercise);
  await page.getByRole("link", { name: /^First lesson at Raalte Anna 1 seat / }).waitFor();
  await photograph(page, "exercise-list");
  assert.match(
    await stage.server.client("exercise", "list", "--all"),
    /ended +\d+ +Anna +1 +First lesson at Raalte/,
  );
});

browserTest("every seat's card is printed whole, in both languages", async (stage) => {
  const { codes } = await stage.server.startExercise("corridor");
  const instructor = new Panel(await stage.instructorAtExercise());
  const { page } = instructor;
  await page.getByRole("listitem", { name: "observer" }).waitFor();
  const count = (text: string, part: RegExp) => text.match(part)?.length ?? 0;

  for (const [format, top] of [
    ["A4", /The corridor/g],
    ["Letter", /De corridor/g],
  ] as const) {
    const input = await page.pdf({ format });
    const text = execFileSync("pdftotext", ["-raw", "-", "-"], { input, encoding: "utf8" });
    for (const code of Object.values(codes)) assert(text.includes(code), `${code} is missing`);
    const sheets = text.split("\f").slice(0, -1);
    assert.equal(sheets.length, 2);
    // A card has the title at its top and the address at its foot. The first sheet has a heading.
    for (const [index, sheet] of sheets.entries()) {
      const cards = count(sheet, /\w{4}(-\w{4}){3}/g);
      assert.equal(count(sheet, top), cards + (index === 0 ? 1 : 0));
      assert.equal(count(sheet, /127\.0\.0\.1/g), cards);
    }
    if (format === "A4") await instructor.click("Nederlands");
  }
});
