import { type PostMessage, PostMessage_Kind as Kind } from "@api/view";

import { codeInWords } from "../apparatus/block_bell";
import { t } from "../common/language";
import { shortPost, timeOfDay, wordingOf } from "../common/names";

export const isSpoken = ({ kind }: PostMessage): boolean =>
  kind === Kind.PHONE || kind === Kind.INSTRUCTOR;

export const senderOf = ({ from }: PostMessage): string =>
  shortPost(from) || t("Instructor", "Instructeur");

export const messageText = (message: PostMessage): string =>
  message.kind === Kind.BELL ? codeInWords(message.code) : wordingOf(message);

/** Newest first. */
export function MessageList({
  messages,
  empty,
}: {
  messages: readonly PostMessage[];
  empty: string;
}) {
  if (messages.length === 0) return <p class="muted">{empty}</p>;
  return (
    <ol class="messages">
      {messages.toReversed().map((message, index) => (
        <li key={messages.length - index}>
          <time>{timeOfDay(message.timeMs, "minutes")}</time>
          <span>
            <b>
              {senderOf(message)}
              {message.to && ` › ${shortPost(message.to)}`}
            </b>{" "}
            {messageText(message)}
          </span>
        </li>
      ))}
    </ol>
  );
}
