// The audit as `seinhuis audit --format` gives it. A browser test holds the two to one fixture.
import { Outcome, type Record as AuditRecord } from "@api/audit";
import { type PostMessage, PostMessage_Kind as Kind } from "@api/view";

import { printable } from "../common/printable";

export interface ExportFormat {
  readonly extension: string;
  readonly header: string;
  readonly line: (record: AuditRecord) => string;
}

const wallTimeOf = (record: AuditRecord) => new Date(Number(record.wallTimeMs)).toISOString();
const outcomeOf = (record: AuditRecord) => Outcome[record.outcome].toLowerCase();

/** Hours go on past 24, so that the column sorts across midnight. */
function timeOf(record: AuditRecord): string {
  const ms = Number(record.timeMs);
  return (
    String(Math.floor(ms / 3_600_000)).padStart(2, "0") + new Date(ms).toISOString().slice(13, 19)
  );
}

/** A block message's own meaning, or "bell", "phone", "order" or "instructor". */
const meaningOf = ({ kind, meaning }: PostMessage) =>
  [Kind.BELL, Kind.PHONE, Kind.ORDER, Kind.INSTRUCTOR].includes(kind)
    ? Kind[kind].toLowerCase()
    : meaning;

/** "north.T -> north.South: release (line South, train 4711)" */
function summaryOf(message: PostMessage): string {
  const { from, to, line, train } = message;
  const about = [line && `line ${line}`, train && `train ${train}`].filter(Boolean).join(", ");
  return `${from || "instructor"}${to && ` -> ${to}`}: ${meaningOf(message)}${about && ` (${about})`}`;
}

const COLUMNS = Object.entries({
  seq: (record) => String(record.seq),
  wall_time: wallTimeOf,
  time: timeOf,
  post: (record) => record.post,
  operator: (record) => record.operatorName,
  action: (record) => record.action,
  outcome: outcomeOf,
  reason: (record) => record.reason,
  changes: (record) => record.changes.map(({ element, state }) => `${element} ${state}`).join("; "),
  messages: (record) => record.messages.map(summaryOf).join("; "),
  incidents: (record) => record.incidents.map(({ text }) => text?.en).join("; "),
  hash: (record) => record.hash,
} satisfies Record<string, (record: AuditRecord) => string>);

/** A spreadsheet would take a cell that starts like a formula for one, even within quotes. */
const cell = (text: string) =>
  `"${printable(text)
    .replace(/^(?= *[=+\-@])/, "'")
    .replaceAll('"', '""')}"`;

/**
 * The terminal's cells, wrapped for a spreadsheet rather than a pipe: all are quoted, lines end in
 * CR LF, and a byte-order mark says that the file is UTF-8.
 */
export const CSV: ExportFormat = {
  extension: "csv",
  header: `\ufeff${COLUMNS.map(([name]) => name).join(",")}\r\n`,
  line: (record) => `${COLUMNS.map(([, read]) => cell(read(record))).join(",")}\r\n`,
};

/** JSON leaves out a key whose value is undefined. */
const unlessEmpty = <T extends { length: number }>(value: T) =>
  value.length > 0 ? value : undefined;

function jsonOf(record: AuditRecord) {
  const changes = record.changes.map(({ element, state }) => [element, state] as const);
  const messages = record.messages.map((message) => ({
    from: message.from,
    to: message.to,
    meaning: meaningOf(message),
    line: unlessEmpty(message.line),
    train: unlessEmpty(message.train),
    code: unlessEmpty(message.code),
    text: message.text?.en ?? "",
  }));
  const incidents = record.incidents.map(({ kind, trains, text }) => ({
    kind,
    trains,
    text: text?.en ?? "",
  }));
  return {
    seq: Number(record.seq),
    wall_time: wallTimeOf(record),
    time: timeOf(record),
    time_ms: Number(record.timeMs),
    post: record.post,
    operator: record.operatorName,
    action: record.action,
    outcome: outcomeOf(record),
    reason: unlessEmpty(record.reason),
    command_id: unlessEmpty(record.commandId),
    changes: changes.length > 0 ? Object.fromEntries(changes) : undefined,
    messages: unlessEmpty(messages),
    incidents: unlessEmpty(incidents),
    hash: record.hash,
  };
}

const inAscii = (json: string) =>
  json.replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const JSON_LINES: ExportFormat = {
  extension: "jsonl",
  header: "",
  line: (record) => `${inAscii(JSON.stringify(jsonOf(record)))}\n`,
};
