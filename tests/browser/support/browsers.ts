import assert from "node:assert/strict";

import { type Browser, chromium, firefox } from "playwright-core";

export type BrowserName = "chromium" | "firefox";

/** The browsers that a test asks for, unless SEINHUIS_BROWSER names one. */
export function browsersFor(...asked: BrowserName[]): BrowserName[] {
  const named = process.env.SEINHUIS_BROWSER;
  if (!named) return asked;
  assert(named === "chromium" || named === "firefox", "SEINHUIS_BROWSER is chromium or firefox");
  return [named];
}

/** Starts the browser that is installed on this computer. */
export function launch(name: BrowserName): Promise<Browser> {
  if (name === "chromium") return chromium.launch({ executablePath: process.env.CHROMIUM });
  assert(process.env.FIREFOX, "install firefox-esr, or set FIREFOX to the program's path");
  return firefox.launch({
    // This channel drives an ordinary Firefox over WebDriver BiDi, not Playwright's own build.
    channel: "moz-firefox",
    executablePath: process.env.FIREFOX,
    firefoxUserPrefs: {
      // The tests name no host, and so Firefox cannot call on its makers' services either.
      "network.dns.disabled": true,
      // BiDi cannot set this for a page.
      "ui.prefersReducedMotion": 1,
    },
  });
}
