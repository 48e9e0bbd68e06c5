import assert from "node:assert/strict";

import type { Locator } from "playwright-core";

import { button } from "./classroom";
import { Panel } from "./panel";

const ADVISED = '.apparatus:enabled .part[data-mark="hint"]';

/** Somebody who knows nothing of signal boxes, and does what the screen shows. */
export class Learner extends Panel {
  readonly cards = this.page.locator(".lesson-card.floating");
  readonly end = this.page.locator(".lesson-end");

  /** From the first page to the course. */
  async learn(name = ""): Promise<void> {
    await this.page.getByLabel("Your name").fill(name);
    await button(this.page, "Learn").click();
    await this.page.getByText("lessons passed").waitFor();
  }

  /** Opens a chapter, and takes its first lesson. */
  async choose(chapter: string): Promise<void> {
    const heading = this.page.getByRole("heading", { name: chapter });
    await heading.click();
    await this.page.locator(".chapter", { has: heading }).getByRole("button").first().click();
  }

  /** Turns each card, and fails if one hides a part that it points at. Gives how many it pointed at. */
  async readCards(): Promise<number> {
    const onward = this.cards.locator(".onward");
    let pointedAt = 0;
    for (;;) {
      const label = await onward.innerText();
      pointedAt += await this.#checkPointing();
      await onward.click();
      if (label.trim() !== "Next") break;
    }
    await this.cards.waitFor({ state: "detached" });
    return pointedAt;
  }

  /** Reads the cards and takes the advised steps, until `goal` is on the screen. */
  async followUntil(goal: Locator): Promise<void> {
    const advised = this.page.locator(ADVISED);
    for (;;) {
      await goal.or(this.end).or(this.cards).or(advised).first().waitFor();
      if (await goal.isVisible()) return;
      assert(!(await this.end.isVisible()), "the lesson has ended too soon");
      if (await this.cards.isVisible()) await this.readCards();
      else await this.#takeAdvisedStep(advised);
    }
  }

  verdict(): Promise<string> {
    return this.end.locator(".attempt-verdict > p b").innerText();
  }

  async #takeAdvisedStep(advised: Locator): Promise<void> {
    const parts = await advised.evaluateAll((all) =>
      all.map((part) => part.getAttribute("data-part") ?? ""),
    );
    const [first] = parts;
    if (!first) return;
    const advice = this.page.locator(".strip .hint");
    const given = (await advice.locator("span").first().textContent()) ?? "";
    if (first.startsWith("venster ")) {
      for (const window of parts) await this.part(window).locator("button.grip").click();
      await this.click("Turn the inductor");
    } else {
      const halves = this.part(first).locator('.half[data-hinted="true"]');
      const control = (await halves.count()) > 0 ? halves : this.part(first).getByRole("button");
      await control.first().click();
    }
    await advice.getByText(given, { exact: true }).waitFor({ state: "detached" });
  }

  async #checkPointing(): Promise<number> {
    const { count, hidden } = await this.page.evaluate(() => {
      const parts = [...document.querySelectorAll('.part[data-mark="shown"]')];
      const isHidden = (part: Element) => {
        const { x, y, width, height } = part.getBoundingClientRect();
        const onTop = document.elementFromPoint(x + width / 2, y + height / 2);
        return !onTop?.closest(".post");
      };
      const names = parts.filter(isHidden).map((part) => part.getAttribute("data-part"));
      return { count: parts.length, hidden: names };
    });
    assert.deepEqual(hidden, [], await this.cards.getByRole("heading").innerText());
    return count;
  }
}
