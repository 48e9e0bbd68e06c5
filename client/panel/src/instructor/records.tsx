import { Outcome, type Record } from "@api/audit";
import type { Description } from "@api/station";

import { say, t } from "../common/language";
import { boxName, operatorInWords, shortPost, timeOfDay, wordingOf } from "../common/names";
import { findBox } from "../link/scene";
import { messageText, senderOf } from "../post/messages";
import { addressOf } from "./address";

export const outcomeName = (outcome: Outcome): string =>
  ({
    [Outcome.UNSPECIFIED]: t("any", "alle"),
    [Outcome.ACCEPTED]: t("accepted", "uitgevoerd"),
    [Outcome.REFUSED]: t("refused", "geweigerd"),
    [Outcome.EVENT]: t("event", "gebeurtenis"),
  })[outcome];

/** A record has no wording if the files of its exercise cannot be read. */
export const recordInWords = ({ wording, action, actionNl }: Record): string =>
  say(wording) || t(action, actionNl);

/** Empty for a record that is of no post. */
export function postOfRecord({ post }: Record, description: Description | undefined): string {
  const box = description && findBox(description, post);
  return box ? boxName(box) : post;
}

export const reasonOf = ({ refusal, reason }: Record): string =>
  refusal ? wordingOf(refusal) : reason;

interface RecordsProps {
  readonly exercise: string;
  readonly description: Description | undefined;
  readonly records: readonly Record[];
}

/** Newest first. A record's time leads to that moment of the replay. */
export function Records({ records, ...context }: RecordsProps) {
  const headings = [
    "#",
    t("Time", "Tijd"),
    "Post",
    t("Operator", "Bediener"),
    t("Outcome", "Uitkomst"),
    t("Action", "Handeling"),
  ];
  return (
    <table class="records">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {records.toReversed().map((record) => (
          <Row key={Number(record.seq)} record={record} {...context} />
        ))}
      </tbody>
    </table>
  );
}

function Row({
  exercise,
  description,
  record,
}: Omit<RecordsProps, "records"> & { record: Record }) {
  const incident = record.incidents.length > 0;
  return (
    <tr data-outcome={incident ? "INCIDENT" : Outcome[record.outcome]}>
      <td class="muted">{String(record.seq)}</td>
      <td>
        <a
          href={addressOf({ exercise, tab: "replay", record: String(record.seq) })}
          title={t("See this moment in the replay", "Bekijk dit moment in de herhaling")}
        >
          {timeOfDay(record.timeMs, "seconds")}
        </a>
      </td>
      <td>{postOfRecord(record, description)}</td>
      <td>{operatorInWords(record.operatorName)}</td>
      <td>{incident ? "incident" : outcomeName(record.outcome)}</td>
      <td>
        {recordInWords(record)}
        <p class="late">{reasonOf(record)}</p>
        {record.messages.map((message, index) => (
          <p key={index} class="muted">
            {senderOf(message)}
            {message.to && ` › ${shortPost(message.to)}`}: {messageText(message)}
          </p>
        ))}
      </td>
    </tr>
  );
}
