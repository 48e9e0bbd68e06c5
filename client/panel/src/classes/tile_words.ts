// What a tile says, in words.
import { type Tile, Tile_Link as Link, Tile_Need as Need } from "@api/class";

import { t } from "../common/language";

export function needInWords({ need, notLooking }: Tile): string {
  const words: Partial<Record<Need, string>> = {
    [Need.HAND]: t("Hand raised", "Hand omhoog"),
    [Need.DANGER]: t("Danger", "Gevaar"),
    [Need.LINK]: notLooking ? awayInWords() : t("Link lost", "Verbinding weg"),
    [Need.STUCK]: t("Stuck", "Zit vast"),
    [Need.MISTAKES]: t("Many mistakes", "Veel fouten"),
    [Need.FINISHED]: t("Finished", "Klaar"),
  };
  return words[need] ?? "";
}

const awayInWords = () => t("Away", "Even weg");

export function linkInWords(link: Link, notLooking = false): string {
  if (notLooking) return awayInWords();
  if (link === Link.UP) return t("Present", "Aanwezig");
  return link === Link.LOST ? t("Link lost", "Verbinding weg") : t("Absent", "Afwezig");
}

/** "1 dangerous, 2 faults"; empty if there are none. */
export function findingsInWords(counts: Pick<Tile, "dangerous" | "faults" | "untidy">): string {
  const { dangerous, faults, untidy } = counts;
  return [
    dangerous > 0 && t(`${dangerous} dangerous`, `${dangerous} gevaarlijk`),
    faults === 1 && t("1 fault", "1 fout"),
    faults > 1 && t(`${faults} faults`, `${faults} fouten`),
    untidy > 0 && t(`${untidy} untidy`, `${untidy} slordig`),
  ]
    .filter(Boolean)
    .join(", ");
}

/** "1:05" */
export function minutesAndSeconds(ms: bigint): string {
  const seconds = Math.floor(Number(ms) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
