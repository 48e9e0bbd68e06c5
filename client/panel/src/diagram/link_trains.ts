// What is known of the trains that are between two stations, or turning beyond one.
import type { Direction, Layout_Line, Post, Station } from "@api/station";
import type { LinkTrain } from "@api/view";

import { say, t } from "../common/language";
import { timeOfDay } from "../common/names";
import type { Scene } from "../link/scene";

export interface TrainBeyond {
  readonly train: LinkTrain;
  /** It is beyond the end of the station at which trains enter in this direction. */
  readonly inward: Direction;
  readonly approaching: boolean;
}

function linesTowards(scene: Scene, station: Station, train: LinkTrain): Layout_Line[] {
  const link = train.link === undefined ? undefined : scene.description.links[train.link];
  const ends = link ? [link.a, link.b] : [{ station: train.toStation, lines: [train.toLine] }];
  const ids = ends.find((end) => end?.station === station.name)?.lines ?? [];
  return station.layout?.lines.filter(({ id }) => ids.includes(id)) ?? [];
}

/** The instructor's scene has every train, so this leaves out what `post` would not hear of. */
export function trainsBeyond(scene: Scene, station: Station, post?: Post): TrainBeyond[] {
  return scene.linkTrains.flatMap((train) => {
    const line = linesTowards(scene, station, train).find(
      (line) => post?.role !== "neighbour" || line.post === post.name,
    );
    const approaching = train.toStation === station.name;
    return line ? [{ train, inward: line.inward, approaching }] : [];
  });
}

/** "from North to South, due 07:05" */
export function whereabouts({ description }: Scene, train: LinkTrain): string {
  const due = timeOfDay(train.dueMs, "minutes");
  const link = train.link === undefined ? undefined : description.links[train.link];
  if (!link) {
    return t(
      `turns beyond ${train.toLine}, back at ${due}`,
      `keert voorbij ${train.toLine}, terug om ${due}`,
    );
  }
  const titleOf = (name: string) =>
    say([link.a, link.b].find((end) => end?.station === name)?.title) || name;
  const [from, to] = [titleOf(train.fromStation), titleOf(train.toStation)];
  return t(`from ${from} to ${to}, due ${due}`, `van ${from} naar ${to}, verwacht ${due}`);
}

export const linkTrainLabel = (scene: Scene, train: LinkTrain): string =>
  `${t("train", "trein")} ${train.number}: ${whereabouts(scene, train)}`;
