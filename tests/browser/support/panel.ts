import type { Locator, Page } from "playwright-core";

const literally = (text: string) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** A post's page, worked as a person works it: by clicking on what has a name. */
export class Panel {
  constructor(readonly page: Page) {}

  async workable(): Promise<void> {
    await this.page.locator(".apparatus:enabled").waitFor();
  }

  /** `part` is in the operator language: "handel 1". */
  part(part: string): Locator {
    return this.page.locator(`[data-part="${part}"]`);
  }

  async shows(part: string, state: string): Promise<void> {
    await this.part(part)
      .and(this.page.locator(`[data-state="${state}"]`))
      .waitFor();
  }

  async isMarked(part: string, mark: "cause" | "hint" | "awaited"): Promise<void> {
    await this.part(part)
      .and(this.page.locator(`[data-mark="${mark}"]`))
      .waitFor();
  }

  async signalShows(signal: string, aspect: string): Promise<void> {
    await this.page
      .getByRole("img", { name: `signal ${signal}: ${aspect}`, exact: true })
      .first()
      .waitFor();
  }

  /** The button whose accessible name starts with `name`, up to a comma or a colon. */
  button(name: string): Locator {
    return this.page.getByRole("button", { name: new RegExp(`^${literally(name)}($|[,:])`) });
  }

  async click(name: string): Promise<void> {
    await this.button(name).click();
  }

  /** Clicks, and waits until `part` is in `state`. */
  async work(name: string, part: string, state: string): Promise<void> {
    await this.click(name);
    await this.shows(part, state);
  }

  async block(...windows: string[]): Promise<void> {
    for (const window of windows) {
      const plate = /^\d/.test(window) ? window : `“${window.replaceAll("-", " ")}”`;
      await this.click(`Plunger of window ${plate}`);
    }
    await this.click("Turn the inductor");
    for (const window of windows) await this.shows(`venster ${window}`, "blocked");
  }

  async alerts(text: string | RegExp): Promise<void> {
    await this.page.getByRole("alert").filter({ hasText: text }).waitFor();
  }
}
