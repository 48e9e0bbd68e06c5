import "./post.css";

import type { GetHintResponse } from "@api/seat";
import { PostMessage_Kind } from "@api/view";
import { useCallback, useMemo, useRef } from "preact/hooks";

import { Apparatus } from "../apparatus/apparatus";
import { changeRow } from "../apparatus/arrow_keys";
import { elementsAt } from "../apparatus/cabinets";
import {
  PostContext,
  type PostContextValue,
  readOnlyPost,
  type Verb,
} from "../apparatus/post_context";
import { useTemporary } from "../common/hooks";
import { language } from "../common/language";
import { Diagram } from "../diagram/diagram";
import { messageOf } from "../link/connection";
import type { Feed } from "../link/feed";
import type { Box, Scene } from "../link/scene";
import { adviceOf } from "./coach";
import { CrossingView } from "./crossing_view";
import { useFitToScreen } from "./fit_to_screen";
import { Paperwork } from "./paperwork";
import { type Rejection, StatusBar } from "./status_bar";

interface PostViewProps {
  readonly scene: Scene;
  readonly box: Box;
  /** Without one, the post can only be looked at. */
  readonly feed?: Feed;
  readonly hint?: GetHintResponse;
  /** The keys of the parts that a card points at. */
  readonly shown?: readonly string[];
  /** The trainee has turned the coach off. */
  readonly unprompted?: boolean;
}

const REJECTION_MS = 12_000;
const REMARK_MS = 10_000;

/** The inside of one box: the view, the paperwork and the apparatus. */
export function PostView({ scene, box, feed, hint, shown, unprompted }: PostViewProps) {
  const { station, post } = box;
  const [rejection, setRejection] = useTemporary<Rejection>(REJECTION_MS);
  const [remark = "", setRemark] = useTemporary<string>(REMARK_MS);
  const elements = useMemo(() => elementsAt(station, post.name), [station, post]);
  const page = useRef<HTMLDivElement>(null);
  useFitToScreen(page, `${post.name} ${language.value}`);

  const act = useCallback(
    async (verb: Verb) => {
      if (!feed) return false;
      setRemark("");
      try {
        const { refusal } = await feed.act({ case: "action", value: { verb } });
        setRejection(refusal);
        return !refusal;
      } catch (error) {
        setRejection({ failure: messageOf(error) });
        return false;
      }
    },
    [feed, setRejection, setRemark],
  );

  const causes = rejection && "causes" in rejection ? rejection.causes : [];
  const markOf = (key: string) => {
    if (shown?.includes(key)) return "shown";
    if (causes.some(({ element }) => element === key)) return "cause";
    if (hint?.elements.includes(key)) return hint.step ? "hint" : "awaited";
    return undefined;
  };
  const context: PostContextValue = {
    ...readOnlyPost(scene.states),
    markOf,
    hinted: hint?.step?.verb,
    act,
    remark: setRemark,
    audible: !!feed,
  };
  const news = scene.messages.filter(
    ({ seq, to }) => seq > scene.snapshotSeq && (to === post.name || !to),
  );
  const keeper = post.role === "keeper";

  return (
    <PostContext.Provider value={context}>
      <div ref={page} class={keeper ? "post keeper" : "post"}>
        {keeper && station.layout && (
          <CrossingView scene={scene} box={box} layout={station.layout} />
        )}
        {station.layout && (
          <Diagram scene={scene} station={station} layout={station.layout} post={post} />
        )}
        <StatusBar
          scene={scene}
          news={news}
          rejection={rejection}
          advice={hint ? adviceOf(hint, elements, context.stateOf) : ""}
          remark={remark}
        />
        <fieldset class="apparatus" disabled={!feed} onKeyDown={changeRow}>
          <Apparatus
            elements={elements}
            rings={news.filter(({ kind }) => kind === PostMessage_Kind.BELL)}
          />
        </fieldset>
        <Paperwork scene={scene} box={box} workable={!!feed} showsWaits={!unprompted} />
      </div>
    </PostContext.Provider>
  );
}
