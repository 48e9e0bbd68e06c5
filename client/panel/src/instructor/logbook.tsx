import { ServerService } from "@api/server";
import { useCallback, useState } from "preact/hooks";

import { Problem } from "../common/forms";
import { dateAndTime, say, t } from "../common/language";
import type { Connection } from "../link/connection";
import { useAnswer } from "./requests";

const REFRESH_MS = 2000;

const titleOf = (operator: string) =>
  ({
    instructor: t("The instructor", "De instructeur"),
    administrator: t("The administrator", "De beheerder"),
    server: t("The server", "De server"),
  })[operator] ?? operator;

/** The server's own record of rewinds, backups and deletions. It is read only while it is open. */
export function Logbook({ connection }: { connection: Connection }) {
  const [open, setOpen] = useState(false);
  return (
    <details class="logbook" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {t(
          "The server's logbook: rewinds, backups and deletions",
          "Beheerlogboek: teruggespoeld, gekopieerd en verwijderd",
        )}
      </summary>
      {open && <Entries connection={connection} />}
    </details>
  );
}

function Entries({ connection }: { connection: Connection }) {
  const [beforeSeq, setBeforeSeq] = useState(0n);
  const ask = useCallback(
    () => connection.call(ServerService.method.readLogbook, { beforeSeq }),
    [connection, beforeSeq],
  );
  const { value, problem } = useAnswer(connection, ask, REFRESH_MS);
  const first = value?.entries[0]?.seq ?? 0n;
  const tampered = t("The logbook has been tampered with", "Met het beheerlogboek is geknoeid");
  return (
    <div class="stack">
      <Problem text={value?.fault ? `${tampered}: ${value.fault}` : problem} />
      {value?.entries.length === 0 && <p class="muted">{t("Nothing yet.", "Nog niets.")}</p>}
      <ul>
        {value?.entries.toReversed().map((entry) => (
          <li key={entry.hash}>
            <span class="muted">{dateAndTime(entry.wallTimeMs)}</span> {titleOf(entry.operatorName)}{" "}
            {say(entry.text)}
            {entry.head && <small class="muted">{`${t("Head", "Kop")}: ${entry.head}`}</small>}
          </li>
        ))}
      </ul>
      {first > 1n && (
        <button type="button" class="button" onClick={() => setBeforeSeq(first)}>
          {t("Earlier entries", "Eerdere regels")}
        </button>
      )}
    </div>
  );
}
