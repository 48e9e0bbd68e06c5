import type { Trainee } from "@api/class";

import { t } from "../common/language";
import { useStore } from "../common/store";
import type { Connection } from "../link/connection";
import { AttemptReplay } from "./attempt_replay";
import type { OpenReplay } from "./mistakes";
import { openRecord, position } from "./position";
import { TraineeRecord } from "./trainee_record";

export const openOwnReplay =
  ({ trainee }: Trainee): OpenReplay =>
  (attempt, { post, seq, what }) =>
    openRecord({ trainee, attempt, replay: { post, seq, what } });

/** A trainee's own record, at the page that `position` names. */
export function OwnRecord({ connection, trainee }: { connection: Connection; trainee: Trainee }) {
  const { attempt, replay } = useStore(position);
  return attempt && replay ? (
    <AttemptReplay
      key={`${attempt} ${replay.seq}`}
      connection={connection}
      attempt={attempt}
      {...replay}
    />
  ) : (
    <TraineeRecord
      subject={{ connection, classId: trainee.classId, trainee: trainee.trainee }}
      attempt={attempt}
      back={{ label: t("Back", "Terug"), onClick: () => openRecord({}) }}
      onReplay={openOwnReplay(trainee)}
    />
  );
}
