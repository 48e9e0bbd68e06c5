// What the parts of a class's page share: the wall as the server last sent it, and a way to call.
import { ClassService, type Crew, Crew_Phase as Phase, type Wall } from "@api/class";

import { language, say, t } from "../common/language";
import { groupBy } from "../common/lists";
import type { Connection } from "../link/connection";

export interface ClassContext {
  readonly connection: Connection;
  readonly classId: string;
  readonly wall: Wall;
  /** Resolves to whether the work succeeded. The page tells why not. */
  readonly attempt: (work: () => Promise<unknown>) => Promise<boolean>;
}

/** The fields that every request about a class has. */
export const classFields = ({ classId }: { classId: string }) => ({
  classId,
  language: language.value,
});

export const crewsAtWork = ({ crews }: Wall): Crew[] =>
  crews.filter(({ phase }) => phase !== Phase.ENDED);

/** A crew is known by its people: "Anna, Bram". */
export const crewName = ({ members, title }: Crew): string =>
  members.map(({ name }) => name).join(", ") || say(title);

/** Gives a statement to these exercises, or to all. Rejects with who did not get it, and why. */
export async function instruct(
  props: ClassContext,
  text: string,
  crews: readonly string[] = [],
): Promise<void> {
  const request = { ...classFields(props), text, crews: [...crews] };
  const { done, problems } = await props.connection.call(ClassService.method.instruct, request);
  if (problems.length === 0) return;
  const nameOf = (exercise: string) =>
    props.wall.crews.filter((crew) => crew.exercise === exercise).map(crewName);
  const lines = [...groupBy(problems, (problem) => problem.text)].map(([reason, alike]) => {
    const names = alike.flatMap(({ crew }) => nameOf(crew)).join(", ");
    return `${t("Not done for", "Niet gelukt bij")} ${names}: ${reason}`;
  });
  if (done > 0) lines.push(t("It was done for the others.", "Bij de anderen is het gelukt."));
  throw new Error(lines.join("\n"));
}
