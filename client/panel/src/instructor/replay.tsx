import { AuditService } from "@api/audit";
import { ExerciseService } from "@api/exercise";
import { useCallback, useEffect, useState } from "preact/hooks";

import { Problem } from "../common/forms";
import { IconButton } from "../common/icon";
import { t } from "../common/language";
import { clamp } from "../common/lists";
import { timeOfDay } from "../common/names";
import type { Connection } from "../link/connection";
import { advance, type Scene } from "../link/scene";
import type { OfExercise } from "./exercise_page";
import { ChosenView, Diagrams, PostChoice } from "./line";
import { useAnswer, useAttempts } from "./requests";

type Moment = { case: "seq" | "timeMs"; value: bigint } | undefined;

const STEP_MS = 700;

/** The exercise as it was, standing still, with the record that brought it there. */
async function recall(connection: Connection, exercise: string, moment: Moment) {
  const past = advance(
    undefined,
    await connection.call(AuditService.method.replay, { exercise, moment }),
  );
  if (!past) throw new Error(t("There is nothing to replay.", "Er is niets om te herhalen."));
  const scene: Scene = { ...past, clock: undefined };
  const { records } = await connection.call(AuditService.method.read, {
    exercise,
    afterSeq: scene.seq - 1n,
    throughSeq: scene.seq,
  });
  return { scene, record: records[0] };
}

export function Replay({
  connection,
  exercise,
  onOpen,
}: OfExercise & { onOpen?: (exercise: string) => void }) {
  // `wanted` follows the slider; `asked` catches up whenever the server has answered.
  const [wanted, setWanted] = useState<Moment>();
  const [asked, setAsked] = useState<Moment>();
  const [playing, setPlaying] = useState(false);
  const [post, setPost] = useState("");
  const [attempt, refusal] = useAttempts();
  const askEnds = useCallback(
    () =>
      Promise.all([
        recall(connection, exercise, { case: "seq", value: 1n }),
        recall(connection, exercise, undefined),
      ]),
    [connection, exercise],
  );
  const askMoment = useCallback(
    async () => ({ asked, ...(await recall(connection, exercise, asked)) }),
    [connection, exercise, asked],
  );
  const { value: ends } = useAnswer(connection, askEnds);
  const { value: shown, problem } = useAnswer(connection, askMoment);
  const answered = shown?.asked === asked || !!problem;
  useEffect(() => {
    if (answered) setAsked(wanted);
  }, [answered, wanted]);

  const seq = Number(shown?.scene.seq ?? 1);
  const lastSeq = Math.max(seq, Number(ends?.[1].scene.seq ?? 1));
  const goTo = useCallback(
    (to: number) => setWanted({ case: "seq", value: BigInt(clamp(to, 1, lastSeq)) }),
    [lastSeq],
  );
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setTimeout(() => (seq < lastSeq ? goTo(seq + 1) : setPlaying(false)), STEP_MS);
    return () => clearTimeout(timer);
  }, [playing, seq, lastSeq, goTo]);

  if (!shown || !ends) return <Problem text={problem} />;
  const { scene, record } = shown;
  const tryAgain = async () => {
    const started = await connection.call(ExerciseService.method.rewind, {
      exercise,
      seq: scene.seq,
    });
    onOpen?.(started.exercise);
  };
  return (
    <>
      <div class="replay-bar row middle">
        <PostChoice
          description={scene.description}
          post={post}
          onChoose={setPost}
          none={t("The whole line", "Het hele baanvak")}
        />
        <IconButton
          icon="back"
          label={t("Previous record", "Vorige regel")}
          onClick={() => goTo(seq - 1)}
        />
        <IconButton
          icon={playing ? "pause" : "play"}
          label={playing ? t("Stop playing", "Stoppen") : t("Play", "Afspelen")}
          onClick={() => setPlaying(!playing)}
        />
        <IconButton
          icon="forward"
          label={t("Next record", "Volgende regel")}
          onClick={() => goTo(seq + 1)}
        />
        <input
          class="grow"
          type="range"
          aria-label={t("Time", "Tijd")}
          aria-valuetext={timeOfDay(scene.timeMs, "seconds")}
          min={ends[0].scene.timeMs}
          max={ends[1].scene.timeMs + 999}
          step={1000}
          value={wanted?.case === "timeMs" ? Number(wanted.value) : scene.timeMs}
          onInput={(event) =>
            setWanted({ case: "timeMs", value: BigInt(event.currentTarget.value) })
          }
        />
        {onOpen && (
          <button type="button" class="button primary" onClick={() => void attempt(tryAgain)}>
            {t("Try again from here", "Vanaf hier opnieuw")}
          </button>
        )}
        <p role="status">
          <b>{timeOfDay(scene.timeMs, "seconds")}</b>{" "}
          <span class="muted">
            {seq}/{lastSeq} {record?.post} {record?.operatorName}
          </span>{" "}
          {record?.action}{" "}
          <span class="late">{record?.refusal && t("(refused)", "(geweigerd)")}</span>
        </p>
      </div>
      <Problem text={refusal || problem} />
      {post ? (
        <ChosenView scene={scene} post={post} />
      ) : (
        <div class="line-page alone">
          <Diagrams scene={scene} />
        </div>
      )}
    </>
  );
}
