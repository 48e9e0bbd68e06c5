// Who is where in a class, for the instructor's pages and the trainee's alike.
import type { Crew, Crew_Member } from "@api/class";

import { language, say } from "./language";

export interface Place {
  readonly crew: Crew;
  readonly member: Crew_Member;
}

/** `trainee` is an id. */
export function placeIn(crew: Crew | undefined, trainee: string | undefined): Place | undefined {
  const member = crew?.members.find((one) => one.trainee === trainee);
  return crew && member && { crew, member };
}

export const postTitle = (crew: Crew, post: string): string =>
  say(crew.posts.find((one) => one.post === post)?.title);

/** "Anna, Bram and Cas" */
export const namesInWords = (people: readonly { readonly name: string }[]): string =>
  new Intl.ListFormat(language.value === "nl" ? "nl" : "en-GB").format(
    people.map(({ name }) => name),
  );
