import assert from "node:assert/strict";

import { Panel } from "./support/panel";
import { browserTest, LAPTOP } from "./support/stage";

browserTest("a refused name is explained in Dutch, and another can be typed", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  const page = await stage.open("", { ...LAPTOP, locale: "nl-NL" });
  await page.getByLabel("Toegangscode").fill(exercise.codes["raalte.T"] ?? "");
  await page.getByLabel("Uw naam").fill("R0b\u043et");
  await page.getByRole("button", { name: "Binnengaan" }).click();

  const panel = new Panel(page);
  await panel.alerts("deze naam lijkt op 'robot'");
  await page.getByLabel("Uw naam").fill("สมชาย");
  await panel.click("Post innemen");
  await panel.workable();
  const operators = (await stage.server.audit(exercise)).map(({ operator }) => operator);
  assert(operators.includes("สมชาย"));
  assert(!operators.includes("R0b\u043et"));
});

browserTest("what somebody typed cannot reorder the text around it", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  const panel = await stage.seat(exercise, "raalte.T");
  const heino = stage.server.join(exercise, "raalte.Hno");
  assert.match(await heino("phone T one \u202eowt שלום 12 three"), /^ok/);

  const message = panel.page.getByText(String.raw`one \u202eowt`).first();
  await message.waitFor();
  assert.doesNotMatch(await panel.page.locator("body").innerText(), /\p{Bidi_Control}/u);
  // Left to itself, the browser would put the number to the left of the Hebrew word.
  const [word, number] = await message.evaluate((element) => {
    const hebrew = element.querySelector("bdi");
    const digits = document.createRange();
    if (!hebrew?.nextSibling) return [];
    digits.setStart(hebrew.nextSibling, 1);
    digits.setEnd(hebrew.nextSibling, 3);
    return [hebrew.getBoundingClientRect(), digits.getBoundingClientRect()].map(
      ({ x, y }) => Math.round(y) * 10_000 + x,
    );
  });
  assert(word !== undefined && number !== undefined && word < number);
});

browserTest("an answer that cannot be decoded fails its call with a message", async (stage) => {
  await stage.server.startExercise("raalte");
  const page = await stage.instructorAtExercise();
  await page.routeWebSocket(/ws$/, (socket) => {
    socket.connectToServer().onMessage((frame) => {
      const bytes = Buffer.from(frame);
      const title = bytes.indexOf("Raalte");
      if (title >= 0) bytes[title] = 0xff;
      socket.send(bytes);
    });
  });
  await page.reload();
  await page.getByText("The server's answer cannot be read").first().waitFor();
});
