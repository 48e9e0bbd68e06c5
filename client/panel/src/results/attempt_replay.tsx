import { ClassService } from "@api/class";
import { useCallback, useState } from "preact/hooks";

import { elementsAt } from "../apparatus/cabinets";
import { Problem } from "../common/forms";
import { IconButton } from "../common/icon";
import { language, t, type Text } from "../common/language";
import { boxName, elementName, stateName, timeOfDay } from "../common/names";
import { useAnswer, useAttempts } from "../instructor/requests";
import { CallError, Code, type Connection } from "../link/connection";
import { advance, type Box, findBox, type Scene } from "../link/scene";
import { PostView } from "../post/post_view";
import { sentence } from "./words";

interface AttemptReplayProps {
  readonly connection: Connection;
  readonly attempt: string;
  readonly post: string;
  /** The record at which it opens. */
  readonly seq: bigint;
  /** What was found there. */
  readonly what?: Text;
}

/** A step passes over the records at which nothing moved at this post, but no more than these. */
const LONGEST_STEP = 40;

/** What moved at the post, or on its diagram, between two moments. */
function changesInWords({ station, post }: Box, before: Scene, after: Scene): string[] {
  const railway = station.elements.filter(({ kind }) => ["sein", "wissel"].includes(kind));
  return [...elementsAt(station, post.name), ...railway].flatMap((element) => {
    const state = after.states.get(element.key)?.state;
    const moved = state && state !== before.states.get(element.key)?.state;
    return moved ? [`${elementName(element)}: ${stateName(state)}`] : [];
  });
}

/** A mark outlives its exercise, which the instructor may delete. */
function explainDeleted(error: unknown): never {
  if (!(error instanceof CallError) || error.code !== Code.notFound) throw error;
  throw new Error(
    t(
      "The replay of this attempt has been deleted. The mark and the findings are kept.",
      "De herhaling van deze poging is verwijderd. De beoordeling en de bevindingen blijven bewaard.",
    ),
  );
}

/** A trainee's own post as it was at a finding, with steps back and forth from there. */
export function AttemptReplay({ connection, attempt, post, seq, what }: AttemptReplayProps) {
  const recall = useCallback(
    async (value: bigint): Promise<Scene> => {
      const moment = { case: "seq", value } as const;
      const request = { attempt, post, moment, language: language.value };
      const update = await connection
        .call(ClassService.method.replayAttempt, request)
        .catch(explainDeleted);
      const past = advance(undefined, update);
      if (!past) throw new Error(t("There is nothing to replay.", "Er is niets om te herhalen."));
      return { ...past, clock: undefined };
    },
    [connection, attempt, post],
  );
  const askFinding = useCallback(() => recall(seq), [recall, seq]);
  const { value: finding, problem } = useAnswer(connection, askFinding);
  const [stepped, setStepped] = useState<{ scene: Scene; words: string }>();
  const [stepping, setStepping] = useState(false);
  const [tryTo, refusal] = useAttempts();
  const scene = stepped?.scene ?? finding;
  const box = scene && findBox(scene.description, post || scene.description.post);

  const step = async (from: Scene, at: Box, way: bigint) => {
    let reached = from;
    for (let passed = 0; passed < LONGEST_STEP; passed++) {
      const next = reached.seq + way < 1n ? reached : await recall(reached.seq + way);
      if (next.seq === reached.seq) {
        const edge = way > 0n ? t("The end", "Het einde") : t("The beginning", "Het begin");
        return { scene: reached, words: edge };
      }
      reached = next;
      const changes = changesInWords(at, from, reached);
      if (changes.length > 0) return { scene: reached, words: changes.join(", ") };
    }
    return { scene: reached, words: "" };
  };
  const take = async (way: bigint) => {
    if (!scene || !box) return;
    setStepping(true);
    await tryTo(async () => setStepped(await step(scene, box, way)));
    setStepping(false);
  };

  return (
    <>
      <div class="attempt-replay row middle">
        <button type="button" class="button" onClick={() => history.back()}>
          {t("Close the replay", "Herhaling sluiten")}
        </button>
        {scene && box && (
          <>
            <div class="row" aria-busy={stepping}>
              <IconButton
                icon="back"
                label={t("Step back", "Stap terug")}
                onClick={() => void (stepping || take(-1n))}
              />
              <button type="button" class="button" onClick={() => setStepped(undefined)}>
                {t("The finding", "De bevinding")}
              </button>
              <IconButton
                icon="forward"
                label={t("Step on", "Stap verder")}
                onClick={() => void (stepping || take(1n))}
              />
            </div>
            <p role="status">
              <b>{timeOfDay(scene.timeMs, "seconds")}</b> <span class="muted">{boxName(box)}</span>{" "}
              {stepped?.words ?? sentence(what)}
            </p>
          </>
        )}
      </div>
      <Problem text={refusal || problem} />
      {scene && box && <PostView scene={scene} box={box} />}
    </>
  );
}
