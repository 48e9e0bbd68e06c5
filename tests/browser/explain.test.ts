import assert from "node:assert/strict";

import { browserTest, photograph, TABLET } from "./support/stage";

const LONG_PRESS_MS = 800;

browserTest("explain mode tells what a part is, and works nothing", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  await stage.server.instruct(exercise, "coach off");
  const panel = await stage.seat(exercise, "raalte.T", TABLET);
  const { page } = panel;
  const says = (text: string) => page.locator(".explanation").getByText(text).first().waitFor();
  const marked = (key: string, mark: string) =>
    page.locator(`[data-element="${key}"][data-mark="${mark}"]`).first().waitFor();
  assert.equal(await panel.button("Checklist").count(), 0);

  await panel.button("Explain").tap();
  await panel.button("lever 1").tap();
  await says("To reverse lever 1 you need: crank 20 normal");
  await marked("raalte wissel 1", "lit");
  await marked("raalte.T krukje 20", "interlocked");
  await photograph(page, "explain-lever");
  await panel.button("Plunger of window 18").tap();
  await page.locator(".explanation dl > div", { hasText: "Enkelsp.single line" }).waitFor();
  await page.locator(".explanation dl > div", { hasText: "HnoHeino" }).waitFor();
  await panel.button("Turn the inductor").tap();
  await says("hand generator");
  await panel.button("Break the seal of window 19").tap();
  await says("A lead seal");
  // The middle of a signal is empty space, which has to count as well.
  await page.locator('[data-element="raalte sein B3"]').first().tap({ force: true });
  await marked("raalte.T handel B3", "lit");

  await panel.button("Ring Hno").tap();
  await panel.button("Long ring to Hno").tap();
  await panel.part("knop tr-v-hno").click({ delay: LONG_PRESS_MS });
  await panel.button("Turn crank 21 left").focus();
  for (const key of ["ArrowLeft", "Enter", "Space"]) await page.keyboard.press(key);
  await says("To restore crank 21 you need");

  await panel.button("Back to work").tap();
  assert.equal(await page.locator("dialog, .part [aria-pressed=true]").count(), 0);
  await panel.work("lever 2", "handel 2", "reversed");
  const worked = (await stage.server.audit(exercise)).filter(({ action }) =>
    /^(set|block|ring|press|hold|unseal) /.test(action),
  );
  assert.deepEqual(
    worked.map(({ action }) => action),
    ["set handel 2 reversed"],
  );
});

browserTest("pointing lights a part's partner, and the checklist follows", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  await stage.server.instruct(exercise, "pause");
  const panel = await stage.seat(exercise, "raalte.T");
  const { page } = panel;
  const isLit = (key: string) =>
    page.locator(`[data-element="${key}"][data-lit]`).first().waitFor();
  await panel.part("handel A1-3").hover();
  await isLit("raalte sein A1-3");
  await page.locator('[data-element="raalte wissel 9"] text').hover();
  await isLit("raalte.T handel 9");
  assert.equal(await page.locator(".diagram [data-lit]").count(), 0);

  await stage.server.instruct(exercise, "speed 30", "resume", "train 7 on spoor II facing Hno");
  await panel.click("Checklist");
  const isPresent = (text: string) =>
    page.locator(".checklist [aria-current=step]", { hasText: text }).waitFor();
  await panel.isMarked("wekker Hno", "hint");
  await isPresent("ring Hno");
  await page.locator(".hint").getByText("Only the far end knows").waitFor();
  await panel.click("Why?");
  await page.getByRole("dialog", { name: "Asking for the line" }).getByText("Close").click();
  await panel.click("Ring Hno");
  await isPresent("window 17 is free");
  await (await stage.seat(exercise, "raalte.Hno")).block("enkelspoor");
  await isPresent("reverse lever 1");
  assert.equal(await page.locator(".checklist [data-done=true]").count(), 3);
  await photograph(page, "checklist");
});
