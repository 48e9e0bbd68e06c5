import assert from "node:assert/strict";
import { type ChildProcessByStdio, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { promisify } from "node:util";

export const TOKEN = "a-token-for-the-browser-tests";

const program = (name: string) => join(process.env.SEINHUIS_BUILD ?? "build", "bin", name);

export interface Exercise {
  readonly exercise: string;
  readonly codes: Readonly<Record<string, string>>;
}

export interface AuditLine {
  readonly post: string;
  readonly operator: string;
  readonly action: string;
  readonly outcome: string;
}

type Child = ChildProcessByStdio<Writable, Readable, null>;

/** A real server on loopback, with a database of its own, and the terminal client to go with it. */
export class Server {
  readonly #folder = mkdtempSync(join(tmpdir(), "seinhuis-browser-"));
  readonly #clients: Child[] = [];
  #process: Child | undefined;
  #grpcPort = 0;
  webPort = 0;

  /** Starts again on a copy of another database. */
  async restartOn(database: string): Promise<void> {
    await this.kill();
    for (const suffix of ["-wal", "-shm"]) {
      rmSync(join(this.#folder, `test.db${suffix}`), { force: true });
    }
    copyFileSync(database, join(this.#folder, "test.db"));
    await this.start();
  }

  /** After `kill`, it starts again on the same ports and database. */
  async start(...options: string[]): Promise<void> {
    this.#process = this.#spawn("seinhuis-server", [
      `--db=${join(this.#folder, "test.db")}`,
      `--listen=127.0.0.1:${this.#grpcPort}`,
      `--web=127.0.0.1:${this.webPort}`,
      ...options,
    ]);
    for await (const line of createInterface(this.#process.stdout)) {
      const ports = /listening.*?127\.0\.0\.1:(\d+).*127\.0\.0\.1:(\d+)/.exec(line);
      if (!ports) continue;
      [this.#grpcPort, this.webPort] = [Number(ports[1]), Number(ports[2])];
      return;
    }
    assert.fail("the server ended before it listened");
  }

  async kill(): Promise<void> {
    if (this.#process?.kill("SIGKILL")) await once(this.#process, "exit");
  }

  async dispose(): Promise<void> {
    for (const client of this.#clients) client.kill("SIGKILL");
    await this.kill();
    rmSync(this.#folder, { recursive: true });
  }

  async client(...args: string[]): Promise<string> {
    return (await promisify(execFile)(program("seinhuis"), args, { env: this.#environment() }))
      .stdout;
  }

  async startExercise(name: string): Promise<Exercise> {
    return JSON.parse(await this.client("exercise", "start", name, "--json")) as Exercise;
  }

  async instruct({ exercise }: Exercise, ...statements: string[]): Promise<void> {
    for (const statement of statements) await this.client("instruct", exercise, statement);
  }

  async audit({ exercise }: Exercise): Promise<AuditLine[]> {
    const lines = await this.client("audit", exercise, "--format", "jsonl");
    return lines
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line) as AuditLine);
  }

  /** Takes a seat in a terminal. The function returned types a line, and gives the answer. */
  join({ codes }: Exercise, post: string, name = "terminal"): (action: string) => Promise<string> {
    const client = this.#spawn("seinhuis", ["join", codes[post] ?? "", `--name=${name}`]);
    this.#clients.push(client);
    const lines: AsyncIterator<string, undefined> = createInterface(client.stdout)[
      Symbol.asyncIterator
    ]();
    return async (action) => {
      client.stdin.write(`${action}\n`);
      for (;;) {
        const { value: line } = await lines.next();
        assert(line !== undefined, `the terminal client ended at "${action}"`);
        if (/^(ok|refused:|error:)/.test(line)) return line;
      }
    };
  }

  #spawn(name: string, args: string[]): Child {
    return spawn(program(name), args, {
      env: this.#environment(),
      stdio: ["pipe", "pipe", "ignore"],
    });
  }

  #environment() {
    return {
      ...process.env,
      SEINHUIS_TOKEN: TOKEN,
      SEINHUIS_SERVER: `127.0.0.1:${this.#grpcPort}`,
    };
  }
}
