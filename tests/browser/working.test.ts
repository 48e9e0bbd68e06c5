import assert from "node:assert/strict";

import { Panel } from "./support/panel";
import { browserTest, PHONE, photograph } from "./support/stage";

browserTest("a signaller and a keeper pass a train at Best by clicking alone", async (stage) => {
  const exercise = await stage.server.startExercise("best");
  const signaller = await stage.seat(exercise, "best.T");
  const keeper = await stage.seat(exercise, "best.Ovw", PHONE);
  await stage.server.instruct(exercise, "speed 30", "train 3612 from Btl");

  await keeper.shows("schel v-btl", "ringing");
  await signaller.work("knob 15", "stelknop 15", "reversed");
  await signaller.work("knob 16", "stelknop 16", "reversed");
  await signaller.work("Turn knob 1 left", "stelknop 1", "L45");
  await signaller.click("Turn knob 1 left");
  await signaller.alerts(/knob 1/);
  await signaller.shows("stelknop 1", "L45");

  await keeper.button("button “Medewerk. post T (v. Btl)”").tap();
  await signaller.shows("venstertje medewerking-v-btl", "white");
  await keeper.button("barriers “Slagbomen 1 en 2”").tap();
  await keeper.page.getByText("Barriers: closed").waitFor();
  const queue = keeper.page.locator('.road-view [data-waiting="true"]');
  await queue.nth(2).waitFor({ state: "attached" });
  await signaller.shows("koppelstroom 1", "white");
  await signaller.page.getByRole("img", { name: "train 3612" }).waitFor();
  await photograph(keeper.page, "keeper-at-work");
  await signaller.work("Turn knob 1 left", "stelknop 1", "L90");

  await signaller.shows("sper 1", "white");
  await signaller.work("Turn knob 1 right", "stelknop 1", "L45");
  await signaller.work("Turn knob 1 right", "stelknop 1", "normal");
  await keeper.shows("venstertje medewerking-v-btl", "red");
  await keeper.work("barriers “Slagbomen 1 en 2”", "bomen 1-2", "open");
  await queue.first().waitFor({ state: "detached" });

  await signaller.work("Turn knob 11 left", "stelknop 11", "L45");
  await signaller.work("Turn knob 11 left", "stelknop 11", "L90");
  await signaller.shows("sper 11", "white");
  await signaller.page.getByRole("img", { name: "train 3612" }).waitFor({ state: "detached" });

  const audit = await stage.server.audit(exercise);
  const done = (post: string, outcome: string) =>
    audit
      .filter(
        (line) =>
          line.post === post && line.outcome === outcome && /^(set|press)/.test(line.action),
      )
      .map(({ action }) => action);
  assert.deepEqual(done("best.Ovw", "accepted"), [
    "press knop medewerking-v-btl",
    "set bomen 1-2 closed",
    "set bomen 1-2 open",
  ]);
  assert.deepEqual(done("best.T", "refused"), ["set stelknop 1 L90"]);
});

browserTest("a browser and a terminal work the block between Raalte and Heino", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  const raalte = await stage.seat(exercise, "raalte.T");
  const terminal = stage.server.join(exercise, "raalte.Hno");
  const heino = async (action: string) => assert.match(await terminal(action), /^ok/);
  await stage.server.instruct(exercise, "speed 30", "train 1 from Hno");

  assert.match(await terminal("set handel uitrij reversed"), /^refused/);
  await raalte.page.getByText("Nobody is working Nvd.").waitFor();
  await heino("ring T -.-");
  await raalte.alerts("Hno: — · — (release me)");
  await raalte.block("18");
  await heino("set handel uitrij reversed");
  await raalte.signalShows("“Heino exit”", "proceed");

  await raalte.work("crank 20", "krukje 20", "reversed");
  await raalte.work("lever A1-3", "handel A1-3", "reversed");
  await raalte.signalShows("A1-3", "proceed");
  await raalte.page.waitForFunction(() => {
    const right = (selector: string) =>
      document.querySelector(selector)?.getBoundingClientRect().right ?? NaN;
    return right(".train") > right('[data-signal="C1-2"]') - 30;
  });
  await heino("set handel uitrij normal");
  await heino("block blok enkelspoor");
  await raalte.shows("venster 20", "free");

  await raalte.click("lever 1");
  await raalte.alerts(/lever 1 is held by crank 20/);
  await raalte.isMarked("krukje 20", "cause");
  await raalte.shows("handel 1", "normal");
  await photograph(raalte.page, "raalte-at-work");

  await raalte.work("lever A1-3", "handel A1-3", "normal");
  await raalte.work("button “Tr. v. Hno”", "venster 19", "free");
  await raalte.work("crank 19", "krukje 19", "normal");
  await raalte.work("crank 20", "krukje 20", "normal");
  await raalte.work("crank 19", "krukje 19", "reversed");
  await raalte.block("19", "20");
  await raalte.shows("venster 18", "free");
  await heino("block enkelspoor");
  await raalte.shows("venster 17", "free");

  await raalte.click("Register");
  for (const entry of ["T › Hno line released", "Hno › T train sent", "T › Hno train arrived"]) {
    await raalte.page.getByRole("listitem").filter({ hasText: entry }).waitFor();
  }
});

browserTest(
  "the keyboard alone holds a button while turning a crank, and breaks a seal",
  async (stage) => {
    const exercise = await stage.server.startExercise("raalte");
    const panel = await stage.seat(exercise, "raalte.T");
    await stage.server.instruct(exercise, "speed 30");
    const enter = (name: string) => panel.button(name).press("Enter");

    for (const name of ["barriers 18.246", "barriers 18.382", "lever 9L"]) await enter(name);
    await panel.shows("handel 9L", "reversed");
    await panel.button("Turn crank 5 left").press("ArrowLeft");
    await panel.alerts(/crank 5/);
    await enter("button “ovb gesloten”");
    await panel.shows("lampje sperm", "lit");
    await panel.button("Turn crank 5 left").press("ArrowLeft");
    await panel.shows("krukje 5", "L");
    await enter("button “ovb gesloten”");
    await panel.shows("lampje sperm", "dark");

    await enter("Break the seal of window 19");
    await enter("Break the seal");
    await panel.shows("venster 19", "free");
    await panel.button("Seal of window 19: broken").waitFor();
  },
);

browserTest("a long press holds any button down until it is clicked again", async (stage) => {
  const panel = await stage.seat(await stage.server.startExercise("raalte"), "raalte.T");
  await panel.button("button “Tr. v. Hno”").hover();
  await panel.page.mouse.down();
  await panel.shows("knop tr-v-hno", "held");
  await panel.page.mouse.up();
  await panel.work("lever 1", "handel 1", "reversed");
  await panel.shows("knop tr-v-hno", "held");
  await panel.work("button “Tr. v. Hno”", "knop tr-v-hno", "up");
});

browserTest("a bell code is tapped out, and heard and read at the other post", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  const raalte = await stage.seat(exercise, "raalte.T");
  const heino = await stage.seat(exercise, "raalte.Hno");
  // Any click allows sound, unless the browser has counted the test's own script as one.
  await heino.click("Register");
  await heino.button("Mute the bells").waitFor();
  await heino.page.evaluate(() => {
    AudioScheduledSourceNode.prototype.start = () => (document.body.dataset.sounded = "");
    AudioScheduledSourceNode.prototype.stop = () => undefined;
  });

  await raalte.button("Short ring to Hno").dblclick();
  await heino.alerts("T: · · (not understood)");
  await heino.page.locator("[data-sounded]").waitFor();
});

browserTest("refusals and names are in Dutch for a Dutch browser", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  const panel = await stage.seat(exercise, "raalte.T", { locale: "nl-NL" });
  await panel.work("krukje 20", "krukje 20", "reversed");
  await panel.click("handel 1");
  await panel.alerts(/van Heino op/);
  await panel.click("English");
  await panel.alerts(/from Heino onto/);
});

browserTest("the coach speaks Dutch, and stays while a move is refused", async (stage) => {
  const exercise = await stage.server.startExercise("raalte-lesson");
  const panel = await stage.seat(exercise, "raalte.T", { locale: "nl-NL" });
  await panel.page.getByText("U bent treindienstleider").waitFor();
  await stage.server.instruct(exercise, "speed 100");
  await panel.isMarked("venster 18", "hint");
  await panel.click("handel A1-3");
  await panel.alerts(/A1-3/);
  const advice = await panel.page.locator(".hint").innerText();
  assert.match(advice, /venster 18 bedienen/);
  assert.doesNotMatch(advice, /block|step/);
});

browserTest("the track beyond a clear signal is lit, by the points as they lie", async (stage) => {
  const panel = await stage.seat(await stage.server.startExercise("raalte"), "raalte.T");
  const litTracks = () =>
    panel.page.locator(".diagram").evaluate((diagram) => {
      const road = diagram.querySelector<SVGPathElement>(".clear-road");
      return [...diagram.querySelectorAll<SVGGElement>(".tag")]
        .filter((tag) => {
          const { e: x, f: y } = tag.transform.baseVal.getItem(0).matrix;
          return road?.isPointInStroke(new DOMPoint(x, y));
        })
        .map((tag) => tag.textContent);
    });
  await panel.work("lever 1", "handel 1", "reversed");
  await panel.work("Turn crank 21 left", "krukje 21", "L");
  assert.deepEqual(await litTracks(), []);
  await panel.work("lever A1-3", "handel A1-3", "reversed");
  await panel.signalShows("A1-3", "proceed");
  assert.deepEqual(await litTracks(), ["II"]);

  // A semaphore stands to the right of its trains, and its arm points the way that they go.
  const semaphore = (id: string) =>
    panel.page.locator(`[data-signal="${id}"]`).evaluate((signal: SVGGElement) => {
      const { a: right = 0, b: down = 0 } =
        signal.querySelector<SVGGElement>(".arm")?.getScreenCTM() ?? {};
      const mast = signal.querySelector(".bands")?.getBoundingClientRect();
      return {
        upright: !!mast && mast.height > 4 * mast.width,
        side: (mast?.top ?? 0) > (signal.getScreenCTM()?.f ?? 0) ? "below" : "above",
        degrees: Math.round(Math.abs((Math.atan2(down, right) * 180) / Math.PI)),
        raised: down < -0.1,
      };
    });
  const [clear, atStop] = [await semaphore("A1-3"), await semaphore("B3")];
  assert.deepEqual(clear, { upright: true, side: "below", degrees: 45, raised: true });
  assert.deepEqual(atStop, { upright: true, side: "above", degrees: 180, raised: false });
});

browserTest(
  "an order is for the signal at which the train stands; its incident is seen",
  async (stage) => {
    const exercise = await stage.server.startExercise("best");
    const panel = await stage.seat(exercise, "best.T");
    const instructor = await stage.instructorAtExercise();
    await instructor.getByText("is connected").waitFor();
    await stage.server.instruct(exercise, "speed 200", "train 7 from Btl");
    await panel.click("Order");
    await panel.click("Issue"); // It is disabled until the train stands.
    await instructor.getByRole("alert").filter({ hasText: "train 7" }).waitFor();
    const audit = await stage.server.audit(exercise);
    assert(audit.some(({ action }) => action === "order 7 pass sein 2"));
  },
);

browserTest("the arrow keys go from row to row of the apparatus", async (stage) => {
  const panel = await stage.seat(await stage.server.startExercise("raalte"), "raalte.T");
  await panel.button("lever A1-3").press("ArrowUp");
  await panel.page.locator(".routes :focus").waitFor();
  await panel.page.keyboard.press("ArrowDown");
  await panel.page.locator(".levers :focus").waitFor();
});

browserTest("a tap on a phone tells what a lamp is for", async (stage) => {
  const keeper = await stage.seat(await stage.server.startExercise("best"), "best.Ovw", PHONE);
  await keeper.page.locator(".hint").waitFor();
  await keeper.page.locator(".part.lampje").first().tap();
  await keeper.page
    .locator(".remark")
    .getByText(/^lamp /)
    .waitFor();
});

browserTest(
  "a block window has the server's colour in both clients, and in replay",
  async (stage) => {
    const exercise = await stage.server.startExercise("raalte");
    const showsWindow = (panel: Panel, reading: RegExp) =>
      panel.part("venster 18").getByRole("img", { name: reading }).waitFor();
    const panel = await stage.seat(exercise, "raalte.T");
    await showsWindow(panel, /: free, white$/);
    // This one is red while it is free.
    await panel
      .part("venster 20")
      .getByRole("img", { name: /: blocked, white$/ })
      .waitFor();
    await panel.block("18");
    await showsWindow(panel, /: blocked, red$/);
    await stage.server.instruct(exercise, "pause");

    const seq =
      (await stage.server.audit(exercise)).findIndex(({ action }) => action === "block 18") + 1;
    const page = await stage.instructorAtExercise();
    await page.getByRole("button", { name: "Replay", exact: true }).waitFor();
    for (const [record, state, colour] of [
      [seq - 1, "free", "white"],
      [seq, "blocked", "red"],
    ] as const) {
      const address = `exercise=${exercise.exercise}&tab=replay&record=${record}`;
      await page.evaluate((hash) => (location.hash = hash), address);
      await page.reload();
      await page.getByLabel("Post").selectOption("raalte.T");
      await showsWindow(new Panel(page), new RegExp(`: ${state}, ${colour}$`));
      assert.match(
        await stage.server.client("replay", exercise.exercise, String(record), "--post", "T"),
        new RegExp(`18 .*${colour} +${state}`),
      );
    }
  },
);
