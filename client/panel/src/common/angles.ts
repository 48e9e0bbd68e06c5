import type { Element } from "@api/station";

/** Clockwise from normal. A position's name gives its side and, if it has one, its angle. */
export function angleOf({ kind, purpose }: Element, position: string): number {
  if (position === "normal") return 0;
  const fullTurn = kind === "krukje" ? 55 : purpose === "direction" ? 180 : 90;
  return (position.startsWith("L") ? -1 : 1) * Number(/\d+/.exec(position)?.[0] ?? fullTurn);
}
