import { Outcome, type Record as Entry } from "@api/audit";

export interface ExportFormat {
  readonly extension: string;
  readonly header: string;
  readonly line: (record: Entry) => string;
}

const COLUMNS = Object.entries({
  seq: (record) => Number(record.seq),
  wall_time: (record) => new Date(Number(record.wallTimeMs)).toISOString(),
  time: (record) => elapsed(Number(record.timeMs)),
  post: (record) => record.post,
  operator: (record) => record.operatorName,
  action: (record) => record.action,
  outcome: (record) => Outcome[record.outcome].toLowerCase(),
  reason: (record) => record.reason,
  changes: (record) => record.changes.map(({ element, state }) => `${element} ${state}`).join("; "),
  hash: (record) => record.hash,
} satisfies Record<string, (record: Entry) => string | number>);

/** Hours go on past 24, so that the column sorts across midnight. */
function elapsed(ms: number): string {
  return (
    String(Math.floor(ms / 3_600_000)).padStart(2, "0") + new Date(ms).toISOString().slice(13, 19)
  );
}

/** A spreadsheet would take a cell that starts like a formula for one, even within quotes. */
function cell(value: string | number): string {
  return `"${String(value)
    .replace(/^(?=\s*[=+\-@]|[\t\r])/, "'")
    .replaceAll('"', '""')}"`;
}

export const CSV: ExportFormat = {
  extension: "csv",
  header: `\ufeff${COLUMNS.map(([name]) => name).join(",")}\r\n`,
  line: (record) => `${COLUMNS.map(([, read]) => cell(read(record))).join(",")}\r\n`,
};

export const JSON_LINES: ExportFormat = {
  extension: "jsonl",
  header: "",
  line: (record) =>
    `${JSON.stringify(Object.fromEntries(COLUMNS.map(([name, read]) => [name, read(record)])))}\n`,
};
