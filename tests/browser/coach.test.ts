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

browserTest("the coach says and shows which way a knob has to turn", async (stage) => {
  const exercise = await stage.server.startExercise("best");
  const panel = await stage.seat(exercise, "best.T");
  await stage.server.instruct(exercise, "speed 30", "train 7 on spoor II facing Ehv");
  for (const barriers of ["stelknop 15", "stelknop 16"]) {
    await panel.isMarked(barriers, "hint");
    await panel.part(barriers).locator(".whole").click();
  }
  const isTold = async (words: string, side: string) => {
    await panel.page.locator(".hint").getByText(words).waitFor();
    const marked = panel.page.locator(".half[data-hinted=true]");
    assert.equal(await marked.getAttribute("aria-label"), `Turn knob 11 ${side}`);
    await marked.click();
  };
  await isTold("turn knob 11 left to 45°", "left");
  await isTold("turn knob 11 left to 90°", "left");
  await isTold("turn knob 11 back right to 45°", "right");
  await panel.shows("stelknop 11", "L45");
});

browserTest("the order that the coach advises is filled in, and can be issued", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  await stage.server.instruct(exercise, "fault sein B1-2", "train 7 on spoor I facing Hno");
  await stage.server.instruct(exercise, "pause");
  const panel = await stage.seat(exercise, "raalte.T");
  await panel.click("Ring Hno");
  await (await stage.seat(exercise, "raalte.Hno")).block("enkelspoor");
  await stage.server.instruct(exercise, "speed 30", "resume");
  await panel.work("Turn crank 17 left", "krukje 17", "L");
  await panel.work("lever B1-2", "handel B1-2", "reversed");
  await panel.page.locator(".hint").getByText("order train 7 past signal B1-2").waitFor();
  await panel.page.locator(".desk [data-unread=true]").getByText("Order").click();
  await photograph(panel.page, "advised-order");
  await panel.page.locator(".desk .button[data-hinted=true]").click();
  await panel.page.getByText("The order is issued").waitFor();
  const orders = (await stage.server.audit(exercise)).filter(({ action }) =>
    action.startsWith("order"),
  );
  assert.deepEqual(
    orders.map(({ action, outcome }) => [action, outcome]),
    [["order 7 pass sein B1-2 speed 70", "accepted"]],
  );
});

// An instruction of 250 characters, with a step and its source.
const LONG_HINT =
  "Trein 3612 (van Heino op I): het blok werd ontblokt terwijl er nog geen trein was aangeboden, " +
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
      await stage.server.instruct(exercise, `free seat ${post}`);
    }
  }
});
