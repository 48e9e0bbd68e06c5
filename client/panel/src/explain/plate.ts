import type { Course_Abbreviation } from "@api/course";
import type { Station } from "@api/station";

import { say, t } from "../common/language";
import { shortPost } from "../common/names";

export interface PlateWord {
  readonly word: string;
  readonly meaning: string;
}

/** The names of the station's own posts and signals. A single letter is more often a track. */
function namesAt({ posts, layout }: Station): PlateWord[] {
  const places = posts.map(({ name, title }) => ({ word: shortPost(name), meaning: say(title) }));
  const signals = (layout?.signals ?? [])
    .filter(({ id }) => /[a-z]/i.test(id))
    .map(({ id, type }) => ({
      word: id,
      meaning:
        type === "distant" ? t("a distant signal", "een voorsein") : t("a signal", "een sein"),
    }));
  return [...places, ...signals].filter(({ word }) => word.length > 1);
}

const isLetter = (character = "") => /\p{L}/u.test(character);

function standsAt(plate: string, at: number, word: string): boolean {
  const end = at + word.length;
  return (
    plate.slice(at, end).toLowerCase() === word.toLowerCase() &&
    !(isLetter(word[0]) && isLetter(plate[at - 1])) &&
    !(isLetter(word.at(-1)) && isLetter(plate[end]))
  );
}

/** The words of a plate that need spelling out, from left to right and each once. */
export function spellOut(
  plate: string,
  abbreviations: readonly Course_Abbreviation[],
  station: Station,
): PlateWord[] {
  const longestFirst = [
    ...abbreviations.map(({ word, meaning }) => ({ word, meaning: say(meaning) })),
    ...namesAt(station),
  ].sort((a, b) => b.word.length - a.word.length);

  const found = new Map<string, PlateWord>();
  for (let at = 0; at < plate.length;) {
    const known = longestFirst.find(({ word }) => word && standsAt(plate, at, word));
    const word = plate.slice(at, at + (known?.word.length ?? 1));
    if (known && known.meaning.toLowerCase() !== word.toLowerCase())
      found.set(known.word, { word, meaning: known.meaning });
    at += word.length;
  }
  return [...found.values()];
}
