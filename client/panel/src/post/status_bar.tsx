import type { Idea } from "@api/course";
import type { Refusal } from "@api/seat";
import { type PostMessage, PostMessage_Kind as Kind } from "@api/view";
import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

import { useSoundOnce } from "../apparatus/post_context";
import { useRecent } from "../common/hooks";
import { Icon, type IconName } from "../common/icon";
import { say, t } from "../common/language";
import { wordingOf } from "../common/names";
import { type Store, useStore } from "../common/store";
import { IdeaDialog } from "../explain/idea";
import type { Scene } from "../link/scene";
import { ringTelephone } from "../sound/sounds";
import { messageText, senderOf } from "./messages";

/** Why an action came to nothing: the server refused it, or the call failed. */
export type Rejection = Pick<Refusal, "text" | "causes"> | { readonly failure: string };

/** Each is an object of its own, so that the same words can be shown again. */
export interface Remark {
  readonly text: string;
  /** Set if it only says what the part under the pointer is. */
  readonly describes?: boolean;
}

interface StatusBarProps {
  readonly scene: Scene;
  /** The messages to this post since the page was opened. */
  readonly news: readonly PostMessage[];
  /** The record after which an incident is news. */
  readonly newsAfter: bigint;
  readonly rejection: Rejection | undefined;
  readonly advice: string;
  /** Where the regulation gives the advised step. */
  readonly citation: string;
  /** The idea behind the advice. */
  readonly reason: Idea | undefined;
  /** Given where advice comes only on request. */
  readonly onAsk: (() => void) | undefined;
  readonly remark: Store<Remark | undefined>;
  readonly withoutRemark: boolean;
}

const NEWS_MS = 20_000;
const REMARK_MS = 10_000;

/** A long text grows upwards from the strip's place, and needs this much room above it. */
const HEADROOM_PX = 60;
const MOSTLY = 0.9;

/** Whether the post, which is the element's parent, has been scrolled away from it. */
function useScrolledAway(ref: RefObject<HTMLElement | null>): boolean {
  const [away, setAway] = useState(false);
  useEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const observer = new IntersectionObserver(
      (entries) => setAway((entries.at(-1)?.intersectionRatio ?? 1) < MOSTLY),
      { root: element.parentElement, rootMargin: `-${HEADROOM_PX}px 100% 0px`, threshold: MOSTLY },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return away;
}

/** Between the view and the frame, where the eye passes: refusals, calls, advice and explanations. */
export function StatusBar(props: StatusBarProps) {
  const { scene, news, newsAfter, rejection, advice, citation, reason, onAsk, withoutRemark } =
    props;
  const remark = useRecent(useStore(props.remark), REMARK_MS);
  const [opened, setOpened] = useState<Idea>();
  const call = useRecent(
    news.findLast(({ kind }) => [Kind.PHONE, Kind.INSTRUCTOR, Kind.BELL].includes(kind)),
    NEWS_MS,
  );
  const alarm = useRecent(
    scene.incidents.findLast(({ seq }) => seq > newsAfter),
    NEWS_MS,
  );
  const storage = scene.notices.findLast(({ kind }) => kind.startsWith("storage-"));
  const danger = storage?.kind === "storage-failed" ? storage : alarm;
  useSoundOnce(call?.kind === Kind.BELL ? undefined : call, ringTelephone);

  const place = useRef<HTMLDivElement>(null);
  const floating = useScrolledAway(place);

  return (
    <>
      <div ref={place} class="strip-place" />
      <div class="strip" data-floating={floating}>
        {danger && <StatusLine kind="danger" icon="warning" text={wordingOf(danger)} />}
        {rejection && (
          <StatusLine
            kind="refusal"
            icon="lock"
            text={"failure" in rejection ? rejection.failure : wordingOf(rejection)}
          />
        )}
        {advice && (
          <p class="hint" role="status">
            <Icon name="coach" />
            <span>
              {advice}
              {citation && <cite> ({citation})</cite>}
              {reason?.protects && <small> {say(reason.protects)}</small>}
            </span>
            {reason && (
              <button type="button" class="button" onClick={() => setOpened(reason)}>
                {t("Why?", "Waarom?")}
              </button>
            )}
          </p>
        )}
        {call && (
          <StatusLine
            kind="call"
            icon={call.kind === Kind.BELL ? "sound" : "phone"}
            text={`${senderOf(call)}: ${messageText(call)}`}
          />
        )}
        {remark && !withoutRemark && !floating && !danger && !rejection && (
          <p class="remark" data-describes={remark.describes}>
            {remark.text}
          </p>
        )}
        {onAsk && !advice && (
          <button type="button" class="button ask" onClick={onAsk}>
            <Icon name="coach" />
            {t("Hint", "Aanwijzing")}
          </button>
        )}
      </div>
      {opened && <IdeaDialog idea={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

function StatusLine({ kind, icon, text }: { kind: string; icon: IconName; text: string }) {
  return (
    <p key={kind} class={kind} role="alert" title={text}>
      <Icon name={icon} />
      <span>{text}</span>
    </p>
  );
}
