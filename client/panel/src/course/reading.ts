// How far this tab has come with the cards of its lesson. It is stored, so that a reload keeps the place.
import type { Card, Lesson } from "@api/course";
import type { Mistake } from "@api/results";

import { remembered, Store } from "../common/store";

export type Slip = Pick<Mistake, "what" | "rule">;

export interface Reading {
  /** The exercise's id. */
  readonly exercise: string;
  /** Whether the opening cards have been closed. */
  readonly begun: boolean;
  readonly rereading: boolean;
  /** The index of the open card. */
  readonly page: number;
  /** How many of the lesson's steps have had their cards; undefined until the coach has said. */
  readonly steps?: number;
  /** The cards that came with steps. */
  readonly unread: readonly Card[];
  readonly read: readonly Card[];
  /** The mistake from just before which this attempt starts. */
  readonly resumesAt?: Slip;
  /** The same for the attempt that has been asked for. */
  readonly nextResumesAt?: Slip;
}

const stored = remembered("reading", "null", "sessionStorage");

function parse(text: string): Reading | undefined {
  try {
    return (JSON.parse(text) as Reading | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export const reading = new Store(parse(stored.value));
reading.follow((value) => stored.set(JSON.stringify(value ?? null)));

export function changeReading(change: Partial<Reading>): void {
  if (reading.value) reading.set({ ...reading.value, ...change });
}

/** `underWay` skips the opening cards, for a tab that joins a lesson which another has begun. */
export function freshReading(exercise: string, underWay: boolean): Reading {
  const resumesAt = reading.value?.nextResumesAt;
  return {
    exercise,
    begun: underWay && !resumesAt,
    rereading: false,
    page: 0,
    steps: resumesAt ? undefined : 0,
    unread: [],
    read: [],
    resumesAt,
  };
}

/** What is left to show at the end: the cards of a last step, and those for afterwards. */
export function closingCards(exercise: string, { after }: Lesson): readonly Card[] {
  const kept = reading.value;
  return kept?.exercise === exercise ? [...kept.unread, ...after] : after;
}
