// Where the wall says that people are.
import { type Crew, Crew_Phase as Phase, type Tile, type Wall } from "@api/class";

import { type Place, placeIn } from "../common/crews";
import { addressOf } from "../instructor/address";

export const crewOf = ({ crews }: Wall, exercise: string): Crew | undefined =>
  crews.find((crew) => crew.exercise === exercise);

export const placeOfTile = (wall: Wall, { crew, trainee }: Tile): Place | undefined =>
  placeIn(crewOf(wall, crew), trainee);

/** Where a click on a trainee leads: to their post, or afterwards to the debrief. */
export const lookInAddress = ({ crew: { exercise, phase }, member: { post } }: Place): string =>
  addressOf({ exercise, post, tab: phase === Phase.ENDED ? "debrief" : "boxes" });

export const hasStarted = ({ phase }: Crew): boolean =>
  phase === Phase.RUNNING || phase === Phase.PAUSED;

/** Whether ending the exercise now would cut it short. */
export const isUnfinished = (crew: Crew): boolean => hasStarted(crew) && !crew.trainsThrough;

/** Somebody alone moves on only if robots can work every post that is left empty. */
export function canRotate({ members, posts }: Crew): boolean {
  if (members.length > 1) return true;
  const works = members.some(({ looksOn }) => !looksOn);
  return works && posts.length > 1 && posts.every(({ robot }) => robot);
}
