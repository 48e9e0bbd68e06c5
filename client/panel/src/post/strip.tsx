import { type PostMessage, PostMessage_Kind as Kind } from "@api/view";
import { useEffect } from "preact/hooks";

import { useWorkings } from "../apparatus/workings";
import { useRecent } from "../common/hooks";
import { Icon, type IconName } from "../common/icon";
import { say } from "../common/language";
import type { Scene } from "../link/scene";
import { ringTelephone } from "../sound/bells";
import { messageText, senderOf } from "./messages";
import type { Setback } from "./post_view";

interface StripProps {
  readonly scene: Scene;
  /** The messages to this post since the page was opened. */
  readonly news: readonly PostMessage[];
  readonly setback: Setback | undefined;
  readonly advice: string;
  readonly remark: string;
}

const NEWS_MS = 20_000;

/** Between the view and the frame, where the eye passes: refusals, calls, advice and explanations. */
export function Strip({ scene, news, setback, advice, remark }: StripProps) {
  const { audible } = useWorkings();
  const call = useRecent(
    news.findLast(({ kind }) => [Kind.PHONE, Kind.INSTRUCTOR, Kind.BELL].includes(kind)),
    NEWS_MS,
  );
  const alarm = useRecent(
    scene.incidents.findLast(({ seq }) => seq > scene.snapshotSeq),
    NEWS_MS,
  );
  const storage = scene.notices.findLast(({ kind }) => kind.startsWith("storage-"));
  const danger = storage?.kind === "storage-failed" ? storage : alarm;
  useEffect(() => {
    if (call && call.kind !== Kind.BELL && audible) ringTelephone();
  }, [call, audible]);

  return (
    <div class="strip">
      {danger && <Line kind="danger" icon="warning" text={say(danger.text)} />}
      {setback && (
        <Line
          kind="refusal"
          icon="lock"
          text={"failure" in setback ? setback.failure : say(setback.text)}
        />
      )}
      {advice && <Line kind="hint" icon="coach" text={advice} />}
      {call && (
        <Line
          kind="call"
          icon={call.kind === Kind.BELL ? "sound" : "phone"}
          text={`${senderOf(call)}: ${messageText(call)}`}
        />
      )}
      {remark && !danger && !setback && <p class="remark">{remark}</p>}
    </div>
  );
}

function Line({ kind, icon, text }: { kind: string; icon: IconName; text: string }) {
  return (
    <p key={kind} class={kind} role={kind === "hint" ? "status" : "alert"} title={text}>
      <Icon name={icon} />
      <span>{text}</span>
    </p>
  );
}
