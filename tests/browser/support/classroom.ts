import { resolve } from "node:path";

import type { Locator, Page } from "playwright-core";

import { Panel } from "./panel";
import type { Server } from "./server";

/** The keeper at Best sees one train off in three steps. In a crew, the second post is the dispatcher's. */
export const LESSON = {
  file: resolve("lessons/one-train.yaml"),
  timetable: resolve("lessons/one-train.csv"),
  title: "One train over the crossing",
};

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole("button", { name, exact: true });

/** Clicks a button, and then the one in the question that it raises. */
export async function confirm(within: Page | Locator, name: string, answer: string): Promise<void> {
  await button(within, name).click();
  await button(within.getByRole("dialog"), answer).click();
}

/** Somebody in a class, at one tab. */
export class Trainee extends Panel {
  constructor(
    page: Page,
    readonly name: string,
  ) {
    super(page);
  }

  async giveName(name = this.name): Promise<void> {
    await this.page.getByLabel("Your name").fill(name);
    await button(this.page, "Join the class").click();
  }

  /** Waits until the page is this person's. */
  async isIn(): Promise<void> {
    await this.#nameButton().waitFor();
  }

  async sees(text: string | RegExp): Promise<void> {
    await this.page.getByText(text).filter({ visible: true }).first().waitFor();
  }

  /** Clicks one of the choices under the name. */
  async choose(choice: string): Promise<void> {
    await this.#nameButton().click();
    await button(this.page.getByRole("dialog"), choice).click();
  }

  async personalCode(): Promise<string> {
    await this.choose("Use another device");
    const code = await this.page.getByRole("dialog").locator("code").innerText();
    await button(this.page, "Close").click();
    return code;
  }

  async isAt(post: "Crossing keeper" | "Dispatcher"): Promise<void> {
    await this.page.getByRole("heading", { level: 1 }).getByText(post).waitFor();
    await this.workable();
  }

  /** The keeper's part of `LESSON`, each step when the coach points at it. */
  async seeTrainOff(): Promise<void> {
    await this.followCoach("knop medewerking-n-btl");
    await this.followCoach("bomen 1-2", "closed");
    await this.page.locator(".hint").getByText("open barriers").waitFor();
    await this.followCoach("bomen 1-2", "open");
  }

  async followCoach(part: string, state?: string): Promise<void> {
    await this.isMarked(part, "hint");
    await this.part(part).getByRole("button").click();
    if (state) await this.shows(part, state);
  }

  async handIn(): Promise<void> {
    await confirm(this.page, "Hand in", "Hand in");
  }

  verdict(): Promise<string> {
    return this.page.locator(".attempt-verdict > p b").innerText();
  }

  #nameButton(): Locator {
    return button(this.page.getByRole("banner"), this.name);
  }
}

export interface Room {
  readonly class: string;
  readonly code: string;
}

export async function createClass(server: Server, name = "Tuesday evening"): Promise<Room> {
  return JSON.parse(await server.client("class", "create", name, "--json")) as Room;
}

/** Gives the personal code. */
export async function enrol(server: Server, room: Room, name: string): Promise<string> {
  const answer = await server.client("enrol", room.code, "--name", name, "--json");
  return (JSON.parse(answer) as { code: string }).code;
}

/** Gives the ids of the copies. */
export async function assign(server: Server, room: Room, ...options: string[]): Promise<string[]> {
  const answer = await server.client(
    "class",
    "assign",
    room.class,
    LESSON.file,
    ...options,
    "--json",
  );
  return (JSON.parse(answer) as { exercises: string[] }).exercises;
}
