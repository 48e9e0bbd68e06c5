import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

import { button } from "./support/classroom";
import { browserTest, PHONE, photograph } from "./support/stage";

const MANUAL = "../../docs/manual";

/** The mark that begins each heading, item and row, section by section. */
function outlineOf(language: string, file: string): string[] {
  const sections = readFileSync(`${MANUAL}/${language}/${file}`, "utf8").split(/^(?=#)/m);
  return sections.map((section) => section.match(/^(#+|-|\d+\.|\|)(?= )/gm)?.join(" ") ?? "");
}

test("the manual has the same sections, steps and rows in both languages", () => {
  const files = ["instructor.md", "trainee.md"];
  for (const language of ["en", "nl"]) {
    assert.deepEqual(readdirSync(`${MANUAL}/${language}`).sort(), files);
  }
  for (const file of files) assert.deepEqual(outlineOf("nl", file), outlineOf("en", file), file);
});

browserTest(
  "the manual opens over any page, in its language, and only then loads",
  async (stage) => {
    const entrance = await stage.open("", { ...PHONE, locale: "nl-NL" });
    const loaded = await entrance.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    assert(!loaded.some((name) => name.includes("manual")));
    await button(entrance, "Handleiding").click();
    await entrance.getByRole("heading", { name: "Seinhuis voor cursisten" }).waitFor();
    await photograph(entrance, "manual-phone");
    await entrance.getByRole("link", { name: "Op een telefoon" }).click();
    await photograph(entrance, "manual-phone-section");
    assert.equal(new URL(entrance.url()).hash, "");
    const sheet = entrance.locator(".manual-sheet");
    assert(await sheet.evaluate((it) => it.scrollTop > 0 && it.scrollWidth <= it.clientWidth));

    const first = await stage.instructor();
    await button(first, "Manual").click();
    await button(first.getByRole("dialog"), "Instructor").click();
    await first.getByRole("heading", { name: "The wall" }).waitFor();
    await photograph(first, "manual-laptop");
    const opened = first.context().waitForEvent("page");
    await first.getByRole("link", { name: "Print version" }).click();
    await (await opened).getByRole("heading", { name: "Seinhuis for instructors" }).waitFor();

    const post = await stage.seat(await stage.server.startExercise("best"), "best.Ovw", PHONE);
    await post.click("Help");
    await post.click("Manual");
    await post.page.getByRole("heading", { name: "Seinhuis for trainees" }).waitFor();
  },
);
