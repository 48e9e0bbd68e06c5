import assert from "node:assert/strict";

import { browserTest, LAPTOP, PHONE, photograph, TABLET } from "./support/stage";

browserTest("with the coach off, nothing on a trainee's page tells what to do", async (stage) => {
  const exercise = await stage.server.startExercise("raalte-day");
  const panel = await stage.seat(exercise, "raalte.T");
  const { page } = panel;
  const robotsWait = page.locator(".desk .messages li").filter({ hasText: "waiting" }).first();
  const prompts = page.locator(
    ".strip .hint, [data-mark], [data-hinted=true], .desk [data-unread=true], .desk .messages li",
  );
  const isPrompted = async () => {
    await page.locator("[data-mark=hint]").first().waitFor();
    await robotsWait.waitFor();
  };
  const isLeftAlone = () => prompts.first().waitFor({ state: "detached" });

  await stage.server.instruct(exercise, "speed 30", "train 7 from Hno");
  await isPrompted();
  await stage.server.instruct(exercise, "pause");
  await panel.click("Coach");
  await isLeftAlone();
  await panel.click("Coach");
  await isPrompted();
  await stage.server.instruct(exercise, "coach off");
  await isLeftAlone();
});

browserTest("the dispatcher, and nobody else, has a standing train reverse", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  const dispatcher = await stage.seat(exercise, "raalte.T");
  const neighbour = await stage.seat(exercise, "raalte.Hno");
  await stage.server.instruct(exercise, "pause", "train 7 on spoor I facing Hno");

  await neighbour.click("Order");
  await neighbour.button("Issue").waitFor();
  assert.equal(await neighbour.button("Reverse").count(), 0);

  await dispatcher.click("Order");
  await dispatcher.click("Reverse");
  await dispatcher.page.getByText("Train 7 has its order to reverse.").waitFor();
  await photograph(dispatcher.page, "order-to-reverse");
  await dispatcher.click("Register");
  await dispatcher.page.getByText("order to train 7 to reverse").waitFor();
  const audit = await stage.server.audit(exercise);
  assert(
    audit.some(({ action, outcome }) => action === "order 7 reverse" && outcome === "accepted"),
  );
});

// An instruction of 250 characters, with a step and its source.
const LONG_HINT =
  "Trein 3612 (Hno naar I): het blok werd ontblokt terwijl er nog geen trein was aangeboden, " +
  "en sein A1-3 werd daarna herroepen. Leg eerst de rijweg terug, en wacht dan tot Heino opnieuw " +
  "wekt; deze post is daarna omstreeks 07:12 weer nodig voor die trein: " +
  "krukje 20 naar links op 45° draaien (blad 4, stap 6)";

browserTest("a long hint is shown whole on every device", async (stage) => {
  const exercise = await stage.server.startExercise("best");
  await stage.server.instruct(exercise, "pause");
  for (const [name, device] of Object.entries({ LAPTOP, TABLET, PHONE })) {
    for (const post of ["best.T", "best.Ovw"]) {
      const { page } = await stage.seat(exercise, post, device);
      const unseen = await page.locator(".strip .hint span").evaluate((span, text) => {
        span.replaceChildren(text);
        const words = document.createRange();
        words.selectNodeContents(span);
        const corners = [...words.getClientRects()].flatMap(({ left, right, top, bottom }) => [
          [left + 1, top + 3],
          [right - 1, bottom - 3],
        ]);
        const floor = span.closest(".strip")?.getBoundingClientRect().bottom ?? 0;
        return corners.filter(
          ([x = 0, y = 0]) => y > floor || !span.contains(document.elementFromPoint(x, y)),
        );
      }, LONG_HINT);
      await photograph(page, `long-hint-${post}-${name}`);
      assert.deepEqual(unseen, [], `${post} on a ${name}`);
      await page.close();
    }
  }
});
