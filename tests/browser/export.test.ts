import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import type { Page } from "playwright-core";

import type { Exercise } from "./support/server";
import { browserTest, downloaded, photograph, type Stage } from "./support/stage";

const FIXTURE = "../durability/fixtures/1.0.0.tar.xz";

/** The terminal's CSV as the panel wraps it for a spreadsheet. No cell holds a line break. */
function forSpreadsheet(csv: string): string {
  const [heading, ...rows] = csv.trimEnd().split("\n");
  const quoted = (row: string) =>
    [...`${row},`.matchAll(/("(?:[^"]|"")*"|[^,]*),/g)]
      .map(([, cell = ""]) => (cell.startsWith('"') ? cell : `"${cell}"`))
      .join(",");
  return `\ufeff${[heading, ...rows.map(quoted)].join("\r\n")}\r\n`;
}

/** Holds both of the panel's exports to the terminal's, and returns the JSON Lines. */
async function compareExports({ server }: Stage, page: Page, exercise: string): Promise<string> {
  await page.evaluate((id) => (location.hash = `exercise=${id}&tab=audit`), exercise);
  const jsonl = await server.client("audit", exercise, "--format", "jsonl");
  const records = jsonl.trimEnd().split("\n").length;
  await page.getByText(new RegExp(`^Records: ${records}$|of ${records} records`)).waitFor();
  assert.equal(await downloaded(page, "Export JSON Lines"), jsonl);
  assert.equal(
    await downloaded(page, "Export CSV"),
    forSpreadsheet(await server.client("audit", exercise, "--format", "csv")),
  );
  return jsonl;
}

browserTest("the panel and the terminal export the audits that a release stored", async (stage) => {
  const folder = mkdtempSync(join(tmpdir(), "seinhuis-fixture-"));
  try {
    execFileSync("tar", ["-xf", FIXTURE, "-C", folder]);
    const stopped = join(folder, "stopped");
    await stage.server.restartOn(join(stopped, "seinhuis.db"));
    const page = await stage.instructor();
    await page.getByRole("button", { name: "Start raalte", exact: true }).waitFor();

    let all = "";
    for (const scene of readdirSync(stopped).filter((name) => !name.includes("."))) {
      const read = (name: string) => readFileSync(join(stopped, scene, name), "utf8");
      const { exercise, ended } = JSON.parse(read("exercise.json")) as Exercise & {
        ended: boolean;
      };
      if (!ended) continue;
      const jsonl = await compareExports(stage, page, exercise);
      assert.equal(jsonl, read("audit.jsonl"));
      all += jsonl;
    }
    assert.match(all, /"messages":/);
    assert.match(all, /"incidents":/);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

browserTest("whatever people type is exported alike", async (stage) => {
  const exercise = await stage.server.startExercise("raalte");
  await stage.server.instruct(exercise, "pause", "message all Let op; 5 € 🚂");
  const type = stage.server.join(exercise, "raalte.T", "=Zoë");
  assert.match(await type('phone Hno "één", twee \\ drie\u200f\u202e\u009b'), /^ok/);
  await stage.server.client("exercise", "end", exercise.exercise);

  const page = await stage.instructor();
  await page.getByRole("button", { name: "Start raalte", exact: true }).waitFor();
  assert.match(await compareExports(stage, page, exercise.exercise), /"=Zo\\u00eb"/);
  await photograph(page, "instructor-export");
});
