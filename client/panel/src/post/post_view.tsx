import "./post.css";

import type { GetHintResponse, Refusal } from "@api/seat";
import { PostMessage_Kind } from "@api/view";
import { useCallback, useMemo, useRef } from "preact/hooks";

import { Apparatus } from "../apparatus/apparatus";
import { changeRow } from "../apparatus/arrow_keys";
import { elementsAt } from "../apparatus/cabinets";
import { type Verb, type Workings, WorkingsContext } from "../apparatus/workings";
import { useFleeting } from "../common/hooks";
import { language } from "../common/language";
import { Diagram } from "../diagram/diagram";
import { messageOf } from "../link/connection";
import type { Feed } from "../link/feed";
import type { Box, Scene } from "../link/scene";
import { adviceOf } from "./coach";
import { Desk } from "./desk";
import { useFitting } from "./fitting";
import { RoadView } from "./road_view";
import { Strip } from "./strip";

interface PostViewProps {
  readonly scene: Scene;
  readonly box: Box;
  /** Without one, the post can only be looked at. */
  readonly feed?: Feed;
  readonly hint?: GetHintResponse;
}

export type Setback = Pick<Refusal, "text" | "causes"> | { readonly failure: string };

const SETBACK_MS = 12_000;
const REMARK_MS = 10_000;

/** The inside of one box: the view, the desk and the apparatus. */
export function PostView({ scene, box, feed, hint }: PostViewProps) {
  const { station, post } = box;
  const [setback, setSetback] = useFleeting<Setback>(SETBACK_MS);
  const [remark = "", setRemark] = useFleeting<string>(REMARK_MS);
  const elements = useMemo(() => elementsAt(station, post.name), [station, post]);
  const page = useRef<HTMLDivElement>(null);
  useFitting(page, `${post.name} ${language.value}`);

  const act = useCallback(
    async (verb: Verb) => {
      if (!feed) return false;
      setRemark("");
      try {
        const { refusal } = await feed.act({ case: "action", value: { verb } });
        setSetback(refusal);
        return !refusal;
      } catch (error) {
        setSetback({ failure: messageOf(error) });
        return false;
      }
    },
    [feed, setSetback, setRemark],
  );

  const causes = setback && "causes" in setback ? setback.causes : [];
  const advice = hint?.action.split(" ") ?? [];
  const markOf = (key: string) => {
    if (causes.some(({ element }) => element === key)) return "cause";
    if (hint?.elements.includes(key)) return hint.action ? "hint" : "awaited";
    return undefined;
  };
  const workings: Workings = {
    stateOf: (key) => scene.states.get(key) ?? "",
    markOf,
    hintedVerb: advice[0] ?? "",
    hintedPosition: advice.at(-1) ?? "",
    act,
    remark: setRemark,
    audible: !!feed,
  };
  const news = scene.messages.filter(
    ({ seq, to }) => seq > scene.snapshotSeq && (to === post.name || !to),
  );
  const keeper = post.role === "keeper";

  return (
    <WorkingsContext.Provider value={workings}>
      <div ref={page} class={keeper ? "post keeper" : "post"}>
        {keeper && station.layout && <RoadView scene={scene} box={box} layout={station.layout} />}
        {station.layout && (
          <Diagram scene={scene} station={station} layout={station.layout} post={post} />
        )}
        <Strip
          scene={scene}
          news={news}
          setback={setback}
          advice={hint ? adviceOf(hint, elements) : ""}
          remark={remark}
        />
        <fieldset class="apparatus" disabled={!feed} onKeyDown={changeRow}>
          <Apparatus
            elements={elements}
            rings={news.filter(({ kind }) => kind === PostMessage_Kind.BELL)}
          />
        </fieldset>
        <Desk scene={scene} box={box} workable={!!feed} />
      </div>
    </WorkingsContext.Provider>
  );
}
