import { AuditService } from "@api/audit";
import { ExerciseService } from "@api/exercise";
import { useCallback, useEffect, useState } from "preact/hooks";

import { Problem } from "../common/forms";
import { IconButton } from "../common/icon";
import { language, t } from "../common/language";
import { clamp } from "../common/lists";
import { operatorInWords, timeOfDay } from "../common/names";
import type { Connection } from "../link/connection";
import { advance, type Scene } from "../link/scene";
import { goTo } from "./address";
import { ReadOnlyPostView, Diagrams, PostChoice } from "./overview";
import { postOfRecord, reasonOf, recordInWords } from "./records";
import { type ExerciseProps, useAnswer, useAttempts } from "./requests";
import { TryAgainButton } from "./try_again";

type Moment = { case: "seq" | "timeMs"; value: bigint } | undefined;

const STEP_MS = 700;

const atRecord = (seq: number): Moment => ({ case: "seq", value: BigInt(seq) });

/** The exercise as it was, standing still, with the record that brought it there. */
async function recall(connection: Connection, exercise: string, moment: Moment) {
  const past = advance(
    undefined,
    await connection.call(AuditService.method.replay, {
      exercise,
      moment,
      language: language.value,
    }),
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

/** Moves through the past. The server is asked for one moment at a time, however fast the slider goes. */
function usePast({ connection, exercise }: ExerciseProps, opening: Moment) {
  // `wanted` follows the slider; `asked` catches up whenever the server has answered.
  const [wanted, setWanted] = useState(opening);
  const [asked, setAsked] = useState(opening);
  const askEnds = useCallback(
    () =>
      Promise.all([
        recall(connection, exercise, atRecord(1)),
        recall(connection, exercise, undefined),
      ]),
    [connection, exercise],
  );
  const askMoment = useCallback(
    async () => ({ asked, ...(await recall(connection, exercise, asked)) }),
    [connection, exercise, asked],
  );
  const { value: ends, problem: endless } = useAnswer(connection, askEnds);
  const { value: shown, problem } = useAnswer(connection, askMoment);
  const answered = shown?.asked === asked || !!problem;
  useEffect(() => {
    if (answered) setAsked(wanted);
  }, [answered, wanted]);
  const settled = answered && asked === wanted;
  return { ends, shown, settled, wanted, setWanted, problem: problem ?? endless };
}

interface ReplayProps extends ExerciseProps {
  /** The number of the record at which it opens; the last, without one. */
  readonly record: string | undefined;
  /** The post that it shows at first; empty for the whole line. */
  readonly post: string;
  readonly instructor: boolean;
  /** As for `TryAgainButton`. */
  readonly otherWork: readonly string[] | undefined;
}

export function Replay(props: ReplayProps) {
  const { record: opening = "", post: firstPost, instructor, otherWork, ...ids } = props;
  const { ends, shown, settled, wanted, setWanted, problem } = usePast(
    ids,
    /^\d{1,15}$/.test(opening) ? atRecord(Number(opening)) : undefined,
  );
  const [playing, setPlaying] = useState(false);
  const [post, setPost] = useState(firstPost);
  const [attempt, refusal] = useAttempts();

  const seq = Number(shown?.scene.seq ?? 1);
  const lastSeq = Math.max(seq, Number(ends?.[1].scene.seq ?? 1));
  useEffect(() => {
    if (!playing || !settled) return undefined;
    const step = () => (seq < lastSeq ? setWanted(atRecord(seq + 1)) : setPlaying(false));
    const timer = setTimeout(step, STEP_MS);
    return () => clearTimeout(timer);
  }, [playing, settled, seq, lastSeq, setWanted]);

  if (!shown || !ends) return <Problem text={problem} />;
  const { scene, record } = shown;
  // Quick clicks count from the record that is on its way, so that none is lost.
  const stepBy = (records: number) => {
    const from = wanted?.case === "seq" ? Number(wanted.value) : seq;
    setWanted(atRecord(clamp(from + records, 1, lastSeq)));
  };
  const play = () => {
    if (!playing && seq === lastSeq) setWanted(atRecord(1));
    setPlaying(!playing);
  };
  const tryAgain = async () => {
    const request = { exercise: ids.exercise, seq: scene.seq, language: language.value };
    const { exercise } = await ids.connection.call(ExerciseService.method.rewind, request);
    goTo({ exercise });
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
          repeats
          label={t("Previous record", "Vorige regel")}
          onClick={() => stepBy(-1)}
        />
        <IconButton
          icon={playing ? "pause" : "play"}
          label={playing ? t("Stop playing", "Stoppen") : t("Play", "Afspelen")}
          onClick={play}
        />
        <IconButton
          icon="forward"
          repeats
          label={t("Next record", "Volgende regel")}
          onClick={() => stepBy(1)}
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
        {instructor && (
          <TryAgainButton otherWork={otherWork} onTryAgain={() => void attempt(tryAgain)} />
        )}
        <p role="status">
          <b>{timeOfDay(scene.timeMs, "seconds")}</b>{" "}
          <span class="muted">
            {seq}/{lastSeq}{" "}
            {record &&
              [postOfRecord(record, scene.description), operatorInWords(record.operatorName)]
                .filter(Boolean)
                .join(" · ")}
          </span>{" "}
          {record && recordInWords(record)}{" "}
          <span class="late">
            {record?.refusal && `${t("refused", "geweigerd")}: ${reasonOf(record)}`}
          </span>
        </p>
      </div>
      <Problem text={refusal || problem} />
      {post ? (
        <ReadOnlyPostView scene={scene} post={post} />
      ) : (
        <div class="line-page">
          <Diagrams scene={scene} />
        </div>
      )}
    </>
  );
}
