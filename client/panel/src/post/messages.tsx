import { type PostMessage, PostMessage_Kind as Kind } from "@api/view";

import { codeInWords } from "../apparatus/block_bell";
import { type Glossary, say, t, translate } from "../common/language";
import { shortPost, timeOfDay } from "../common/names";

const MEANINGS: Glossary = {
  release: ["line released", "ontblokt"],
  "train-sent": ["train sent", "trein vertrokken"],
  "train-arrived": ["train arrived", "trein binnen"],
  "direction-taken": ["direction taken", "rijrichting genomen"],
  "direction-returned": ["direction returned", "rijrichting teruggegeven"],
  "consent-asked": ["consent asked", "medewerking gevraagd"],
  "consent-given": ["consent given", "medewerking gegeven"],
  "consent-cancelled": ["consent cancelled", "medewerking ingetrokken"],
  command: ["command given", "opdracht gegeven"],
  "command-returned": ["command returned", "opdracht teruggegeven"],
};

export const isSpoken = ({ kind }: PostMessage): boolean =>
  kind === Kind.PHONE || kind === Kind.INSTRUCTOR;

export const senderOf = ({ from }: PostMessage): string =>
  shortPost(from) || t("Instructor", "Instructeur");

export function messageText({ kind, meaning, line, train, code, text }: PostMessage): string {
  if (kind === Kind.BELL) return codeInWords(code);
  if (kind !== Kind.BLOCK) return say(text);
  return [translate(MEANINGS, meaning), line, train && t(`train ${train}`, `trein ${train}`)]
    .filter(Boolean)
    .join(", ");
}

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
