import "./post.css";

import { Lesson_Help } from "@api/course";
import { PostMessage_Kind } from "@api/view";
import { useCallback, useEffect, useMemo, useRef, useState } from "preact/hooks";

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
import { language, say } from "../common/language";
import { Store, useStore } from "../common/store";
import { ideaNamed, useCourse } from "../course/store";
import { Diagram } from "../diagram/diagram";
import { explaining, useChoice, useLocking } from "../explain/explain_mode";
import { Explanation, marksOf } from "../explain/explanation";
import { usePointing } from "../explain/pointing";
import { type Connection, messageOf } from "../link/connection";
import type { Feed } from "../link/feed";
import type { Box, Scene } from "../link/scene";
import { adviceOf, type Coach } from "./coach";
import { CrossingView } from "./crossing_view";
import { useFitToScreen } from "./fit_to_screen";
import { useNewsAfter } from "./news";
import { Paperwork } from "./paperwork";
import { type Rejection, type Remark, StatusBar } from "./status_bar";

interface PostViewProps {
  readonly scene: Scene;
  readonly box: Box;
  /** Without one, the post can only be looked at. */
  readonly feed?: Feed;
  /** Whether its bells sound, which they also do while cards keep it from being worked. */
  readonly audible?: boolean;
  /** Without one, there is no explain mode. */
  readonly connection?: Connection;
  readonly coach?: Coach;
  /** The keys of the parts that a lesson's card is about. */
  readonly shown?: readonly string[];
}

const REJECTION_MS = 12_000;

/** The inside of one box: the view, the paperwork and the apparatus. */
export function PostView(props: PostViewProps) {
  const { scene, box, feed, audible = false, connection, coach, shown } = props;
  const { station, post } = box;
  const [rejection, setRejection] = useTemporary<Rejection>(REJECTION_MS);
  // Only the strip follows it, so that passing over a part does not redraw the post.
  const [remark] = useState(() => new Store<Remark | undefined>(undefined));
  const elements = useMemo(() => elementsAt(station, post.name), [station, post]);
  const page = useRef<HTMLDivElement>(null);
  const explains = useStore(explaining) && !!connection;
  useFitToScreen(page, `${post.name} ${language.value} ${explains} ${coach?.guided}`);
  const { course } = useCourse(connection);
  const choice = useChoice(page, explains);
  const locking = useLocking(connection, post.name, choice?.key, scene.seq);
  usePointing(page, station, !choice);
  const newsAfter = useNewsAfter(scene, post);
  const hint = explains ? undefined : coach?.hint;
  const dismissHint = coach?.dismiss;

  const act = useCallback(
    async (verb: Verb) => {
      // A long press or a bell code may still be under way when explain mode begins.
      if (!feed || explaining.value) return false;
      remark.set(undefined);
      try {
        const { refusal } = await feed.act({ case: "action", value: { verb } });
        setRejection(refusal);
        if (!refusal) dismissHint?.();
        return !refusal;
      } catch (error) {
        setRejection({ failure: messageOf(error) });
        return false;
      }
    },
    [feed, dismissHint, setRejection, remark],
  );

  // On a phone the strip has room for one thing, which is now to be the hint.
  const ask = () => {
    remark.set(undefined);
    setRejection(undefined);
    coach?.ask(false);
  };

  // Cards that follow a refusal have explained it, and it must not hide the next step.
  const reading = shown !== undefined;
  useEffect(() => {
    if (!reading) setRejection(undefined);
  }, [reading, setRejection]);

  const causes = rejection && "causes" in rejection ? rejection.causes : [];
  const explained = marksOf({ station, choice, locking });
  const markOf = (key: string) => {
    if (choice) return explained.get(key);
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
    remark: (text) => remark.set({ text }),
    describe: (text) => remark.set({ text, describes: true }),
    audible,
  };
  const news = scene.messages.filter(({ seq, to }) => seq > newsAfter && (to === post.name || !to));
  const keeper = post.role === "keeper";

  return (
    <PostContext.Provider value={context}>
      <div
        ref={page}
        class={keeper ? "post keeper" : "post"}
        data-explaining={explains}
        data-guided={!!coach?.guided}
      >
        {keeper && station.layout && (
          <CrossingView scene={scene} box={box} layout={station.layout} />
        )}
        {station.layout && (
          <Diagram scene={scene} station={station} layout={station.layout} post={post} />
        )}
        <StatusBar
          scene={scene}
          news={news}
          newsAfter={newsAfter}
          rejection={rejection}
          advice={
            hint ? adviceOf(hint, [...elements, ...elementsAt(station, "")], context.stateOf) : ""
          }
          citation={say(hint?.citation)}
          reason={ideaNamed(course, hint?.idea ?? "")}
          onAsk={coach?.help === Lesson_Help.ON_REQUEST && !explains ? ask : undefined}
          remark={remark}
          withoutRemark={explains}
        />
        <fieldset class="apparatus" disabled={!feed && !explains} onKeyDown={changeRow}>
          <Apparatus
            elements={elements}
            rings={news.filter(({ kind }) => kind === PostMessage_Kind.BELL)}
          />
        </fieldset>
        <Paperwork scene={scene} box={box} workable={!!feed && !explains} coach={coach} />
      </div>
      {explains && <Explanation station={station} choice={choice} locking={locking} />}
    </PostContext.Provider>
  );
}
