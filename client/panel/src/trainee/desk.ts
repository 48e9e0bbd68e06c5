import type { Crew, Crew_Member, Desk, Trainee, UpdateDeskRequest } from "@api/class";

import { language, say } from "../common/language";
import type { Connection } from "../link/connection";

/** What the parts of a trainee's page have to show, and can ask for. */
export interface DeskContext {
  readonly connection: Connection;
  readonly desk: Desk;
  readonly trainee: Trainee;
  /** Whether `desk` is the server's present one. */
  readonly live: boolean;
  /** The page tells of a failure by itself. */
  readonly change: (change: UpdateDeskRequest["change"]) => void;
}

export interface Place {
  /** It differs between any two places that need a stream of their own. */
  readonly key: string;
  readonly crew: Crew;
  readonly member: Crew_Member;
}

export function placeOf({ crew, trainee }: Desk): Place | undefined {
  const member = crew?.members.find((one) => one.trainee === trainee?.trainee);
  if (!crew || !member) return undefined;
  return { key: `${crew.exercise} ${member.post} ${member.looksOn}`, crew, member };
}

export const postTitle = (crew: Crew, post: string): string =>
  say(crew.posts.find((one) => one.post === post)?.title);

/** "Anna, Bram and Cas" */
export const namesInWords = (members: readonly Crew_Member[]): string =>
  new Intl.ListFormat(language.value === "nl" ? "nl" : "en-GB").format(
    members.map(({ name }) => name),
  );
