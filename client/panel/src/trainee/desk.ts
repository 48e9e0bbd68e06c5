import type { Desk, Trainee, UpdateDeskRequest } from "@api/class";

import { type Place, placeIn } from "../common/crews";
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

export interface OwnPlace extends Place {
  /** It differs between any two places that need a stream of their own. */
  readonly key: string;
}

export function placeOf({ crew, trainee }: Desk): OwnPlace | undefined {
  const place = placeIn(crew, trainee?.trainee);
  if (!place) return undefined;
  const { post, looksOn } = place.member;
  return { ...place, key: `${place.crew.exercise} ${post} ${looksOn}` };
}
