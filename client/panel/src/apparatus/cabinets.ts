import type { Element, Station } from "@api/station";

import { groupBy, sortBy } from "../common/lists";

export type CabinetKind = "shelf" | "bells" | "block" | "routes" | "levers" | "knobs" | "ground";

export interface Cabinet {
  readonly kind: CabinetKind;
  /** The group that a shelf holds; may be empty. */
  readonly title: string;
  readonly elements: readonly Element[];
}

/** From top to bottom, as in a real box. Whatever is not named here goes on a shelf above them. */
const CABINETS: readonly (readonly [CabinetKind, readonly string[]])[] = [
  ["bells", ["wekker"]],
  ["block", ["venster"]],
  ["knobs", ["stelknop"]],
  ["routes", ["krukje", "trekker"]],
  ["ground", ["sleutel", "bomen"]],
  ["levers", ["handel"]],
];

/** A frame with more controls than one row of a screen holds is split by their groups. */
const LONGEST_FRAME = 20;

const SHELF_ORDER = ["schel", "lampje", "venstertje", "schakelaar", "knop"];

export const isKnobWindow = ({ kind }: Element): boolean =>
  kind === "koppelstroom" || kind === "sper";

/** A lamp with a place is drawn in the track diagram, which is then a tableau. */
export const isOnTableau = ({ kind, place }: Element): boolean => kind === "lampje" && !!place;

export const elementsAt = (station: Station, post: string): Element[] =>
  station.elements.filter((element) => element.post === post);

/** Its field, or else the number that its id starts with; the rest keep their order, at the end. */
function placeInFrame({ field, id }: Element): number {
  return field ?? Number(/^\d+/.exec(id)?.[0] ?? Number.MAX_SAFE_INTEGER);
}

export function arrange(elements: readonly Element[]): Record<"shelves" | "frames", Cabinet[]> {
  const housed = new Set(CABINETS.flatMap(([, kinds]) => kinds));
  const loose = elements.filter(
    (element) => !housed.has(element.kind) && !isKnobWindow(element) && !isOnTableau(element),
  );
  const shelves = [...groupBy(loose, ({ group }) => group).values()].map((members) => ({
    kind: "shelf" as const,
    title: members[0]?.group ?? "",
    elements: sortBy(members, ({ kind }) => SHELF_ORDER.indexOf(kind)),
  }));
  const frames = CABINETS.flatMap(([kind, kinds]) => {
    const members = elements.filter((element) => kinds.includes(element.kind));
    const parts = groupBy(members, ({ group }) => (members.length > LONGEST_FRAME ? group : ""));
    return [...parts.values()].map((part) => ({
      kind,
      title: "",
      elements: sortBy(part, placeInFrame),
    }));
  });
  return { shelves, frames };
}
