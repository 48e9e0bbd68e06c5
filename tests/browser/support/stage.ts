import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";

import type { Browser, BrowserContextOptions, Page } from "playwright-core";

import { type BrowserName, browsersFor, launch } from "./browsers";
import { Panel } from "./panel";
import { PlainTab } from "./plain_tab";
import { type Exercise, Server, TOKEN } from "./server";

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true };
export const TABLET_ON_ITS_SIDE = { viewport: { width: 1180, height: 820 }, hasTouch: true };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

type Device = BrowserContextOptions & { port?: number };

/** The hash of `body {}`, which Playwright adds for a picture, and the page's policy refuses. */
const PLAYWRIGHTS_STYLE = "sha256-YjaKGiklmzC6wjXA513HAMmzus8VE61XCOT+SmwNZWA=";

export const PATIENCE_MS = 60_000;

/** A server and a browser. Each page that it opens is a device of its own, which shares no storage. */
export class Stage {
  /** What any page has logged as an error or a warning, thrown, or asked of another host. */
  readonly complaints: string[] = [];

  constructor(
    readonly server: Server,
    private readonly browser: Browser,
  ) {}

  async open(
    fragment: string,
    { port = this.server.webPort, ...device }: Device = LAPTOP,
  ): Promise<Page> {
    const origin = `http://127.0.0.1:${port}`;
    const context = await this.browser.newContext({
      locale: "en-GB",
      reducedMotion: "reduce",
      ...device,
    });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on("console", (message) => {
      if (["error", "warning"].includes(message.type())) this.complaints.push(message.text());
    });
    context.on("weberror", (error) => {
      const { message } = error.error();
      if (!message.includes(PLAYWRIGHTS_STYLE)) this.complaints.push(message);
    });
    context.on("request", (request) => {
      if (!request.url().includes(origin)) this.complaints.push(`fetched ${request.url()}`);
    });
    const page = await context.newPage();
    await page.goto(`${origin}/${fragment}`);
    return page;
  }

  openPlainTab(fragment: string): Promise<PlainTab> {
    return PlainTab.open(this.browser, `http://127.0.0.1:${this.server.webPort}/${fragment}`);
  }

  async seat({ codes }: Exercise, post: string, device?: Device): Promise<Panel> {
    const panel = new Panel(await this.open(`#code=${codes[post] ?? ""}`, device));
    await panel.workable();
    return panel;
  }

  firstPage(device?: Device): Promise<Page> {
    return this.open(`#token=${TOKEN}`, device);
  }

  /** At the list of classes and exercises. */
  async instructor(device?: Device): Promise<Page> {
    const page = await this.firstPage(device);
    await page.getByRole("link", { name: "Teach a class" }).click();
    return page;
  }

  /** At the one exercise that is under way. */
  async instructorAtExercise(): Promise<Page> {
    const page = await this.firstPage();
    await page.getByRole("link", { name: "Under way" }).click();
    return page;
  }
}

type Body = (stage: Stage) => Promise<void>;

/** A test on a fresh stage, which fails if a page complains of anything but `tolerated`. */
export function browserTest(name: string, body: Body, tolerated?: RegExp): void {
  for (const browser of browsersFor("chromium")) test(name, () => play(browser, body, tolerated));
}

/** The same, once in Chromium and once in Firefox. */
export function testInBothBrowsers(name: string, body: Body, tolerated?: RegExp): void {
  for (const browser of browsersFor("chromium", "firefox")) {
    test(`${name}, in ${browser}`, () => play(browser, body, tolerated));
  }
}

async function play(browserName: BrowserName, body: Body, tolerated?: RegExp): Promise<void> {
  const browser = await launch(browserName);
  const server = new Server();
  const stage = new Stage(server, browser);
  try {
    await server.start();
    await body(stage);
    assert.deepEqual(
      stage.complaints.filter((complaint) => !tolerated?.test(complaint)),
      [],
    );
  } catch (error) {
    const pages = browser.contexts().flatMap((context) => context.pages());
    // A picture that fails must not hide why the test did.
    await Promise.allSettled(pages.map((page, index) => photograph(page, `failed-${index}`)));
    throw error;
  } finally {
    await browser.close();
    await server.dispose();
  }
}

export async function photograph(page: Page, name: string): Promise<void> {
  const folder = process.env.SEINHUIS_SCREENSHOTS;
  const suffix = page.context().browser()?.browserType().name() === "firefox" ? "-firefox" : "";
  if (folder) await page.screenshot({ path: join(folder, `${name}${suffix}.png`) });
}

/** The file that a click on this button saves. */
export async function downloaded(page: Page, button: string): Promise<string> {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: button, exact: true }).click();
  return readFile(await (await download).path(), "utf8");
}
