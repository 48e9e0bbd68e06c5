import type { Browser, CDPSession } from "playwright-core";

/** A tab of Chromium's that can be hidden. Playwright keeps its own pages in view, whatever happens. */
export class PlainTab {
  #lastCommand = 0;

  private constructor(
    private readonly browser: CDPSession,
    private readonly browserContextId: string,
    private readonly targetId: string,
    private readonly sessionId: string,
  ) {}

  static async open(within: Browser, url: string): Promise<PlainTab> {
    const browser = await within.newBrowserCDPSession();
    const { browserContextId } = await browser.send("Target.createBrowserContext");
    const { targetId } = await browser.send("Target.createTarget", { url, browserContextId });
    const { sessionId } = await browser.send("Target.attachToTarget", { targetId });
    return new PlainTab(browser, browserContextId, targetId, sessionId);
  }

  /** Opens another tab in front of it. */
  async hide(): Promise<void> {
    const { browserContextId } = this;
    await this.browser.send("Target.createTarget", { url: "about:blank", browserContextId });
  }

  async show(): Promise<void> {
    await this.browser.send("Target.activateTarget", { targetId: this.targetId });
  }

  /** Stops its scripts without a warning. Its socket stays open. */
  async freeze(): Promise<void> {
    await this.#send("Debugger.enable");
    await this.#send("Debugger.pause");
  }

  async thaw(): Promise<void> {
    await this.#send("Debugger.disable");
  }

  async #send(method: string): Promise<void> {
    const message = JSON.stringify({ id: ++this.#lastCommand, method });
    await this.browser.send("Target.sendMessageToTarget", { sessionId: this.sessionId, message });
  }
}
