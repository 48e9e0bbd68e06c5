import { ClassService, type Crew, type Crew_Post, type Tile } from "@api/class";
import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { Select } from "../common/forms";
import { say, t } from "../common/language";
import { Check } from "./check";
import { classFields, type ClassContext, crewName, crewsAtWork } from "./class_calls";

interface MoveDialogProps extends ClassContext {
  readonly tile: Tile;
  readonly onClose: () => void;
}

const holderOf = (crew: Crew | undefined, post: string) =>
  crew?.members.find((member) => member.post === post && !member.looksOn);

/** Gives one trainee another post, in their own crew or in another. */
export function MoveDialog({ tile, onClose, ...props }: MoveDialogProps) {
  const crews = crewsAtWork(props.wall);
  const own = crews.flatMap(({ members }) => members).find((one) => one.trainee === tile.trainee);
  const [exercise, setExercise] = useState(tile.crew);
  const [picked, setPicked] = useState(own?.post);
  const [looksOn, setLooksOn] = useState(false);

  const crew = crews.find((one) => one.exercise === exercise) ?? crews[0];
  const posts = crew?.posts ?? [];
  const free = posts.find((one) => !holderOf(crew, one.post));
  const post = (posts.find((one) => one.post === picked) ?? free ?? posts[0])?.post ?? "";
  const holder = holderOf(crew, post);
  const describe = ({ post, title, robot }: Crew_Post) =>
    `${say(title)} (${holderOf(crew, post)?.name ?? (robot ? "robot" : t("free", "vrij"))})`;

  const move = () => {
    const request = {
      ...classFields(props),
      trainee: tile.trainee,
      crew: crew?.exercise,
      post,
      looksOn,
    };
    void props.attempt(() => props.connection.call(ClassService.method.move, request));
  };
  return (
    <Dialog
      title={t(`A post for ${tile.name}`, `Een post voor ${tile.name}`)}
      action={t("Move", "Verplaatsen")}
      onConfirm={move}
      onClose={onClose}
    >
      <div class="stack class-dialog">
        {crews.length > 1 && (
          <Select
            label={t("Crew", "Ploeg")}
            value={crew?.exercise}
            choices={crews.map((one) => [one.exercise, `${crewName(one)} (${say(one.title)})`])}
            onChange={(chosen) => {
              setExercise(chosen);
              setPicked(undefined);
            }}
          />
        )}
        <Select
          label="Post"
          value={post}
          choices={posts.map((one) => [one.post, describe(one)])}
          onChange={setPicked}
        />
        <Check checked={looksOn} onChange={setLooksOn}>
          {t("Only to look on", "Alleen om mee te kijken")}
        </Check>
        {holder && holder.trainee !== tile.trainee && !looksOn && (
          <p class="muted">
            {t(
              `${tile.name} and ${holder.name} change places.`,
              `${tile.name} en ${holder.name} ruilen van plaats.`,
            )}
          </p>
        )}
      </div>
    </Dialog>
  );
}
