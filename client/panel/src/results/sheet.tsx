import "./results.css";

import { ClassService, ExportResultsRequest_Format as Format } from "@api/class";
import type { Results } from "@api/results";
import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";

import { Problem } from "../common/forms";
import { Icon } from "../common/icon";
import { dateAndTime, language, t } from "../common/language";
import { type Answer, download, useAnswer, useAttempts } from "../instructor/requests";
import type { Connection } from "../link/connection";
import { marksAreOurOwn } from "./words";

/** Whose record it is. */
export interface Subject {
  readonly connection: Connection;
  readonly classId: string;
  /** Empty for the whole class. */
  readonly trainee: string;
}

const REFRESH_MS = 5000;

/** Keeps up with new marks and reviews. The whole class comes without each attempt's findings. */
export function useResults({
  connection,
  classId,
  trainee,
}: Subject): Answer<Results> & { askAgain: () => void } {
  const ask = useCallback(
    () =>
      connection.call(ClassService.method.getResults, {
        classId,
        trainee,
        withoutMistakes: !trainee,
        language: language.value,
      }),
    [connection, classId, trainee],
  );
  return useAnswer(connection, ask, REFRESH_MS);
}

export interface WayBack {
  readonly label: string;
  readonly onClick: () => void;
}

interface SheetProps {
  readonly subject: Subject;
  readonly results: Answer<Results>;
  readonly title: string | undefined;
  readonly back?: WayBack;
  readonly children: ComponentChildren;
}

/** What every page of a record has around it, on the screen and on paper. */
export function Sheet({ subject, results, title, back, children }: SheetProps) {
  const { connection, classId, trainee } = subject;
  const [attempt, refusal] = useAttempts();
  const save = async (format: Format) => {
    const request = { classId, trainee, format, language: language.value };
    const { name, content } = await connection.call(ClassService.method.exportResults, request);
    download(name, [content]);
  };
  const saveButton = (format: Format, text: string) => (
    <button type="button" class="button" onClick={() => void attempt(() => save(format))}>
      {text}
    </button>
  );
  return (
    <article class="record stack">
      <div class="row middle record-tools">
        {back && (
          <button type="button" class="button" onClick={back.onClick}>
            <Icon name="back" />
            {back.label}
          </button>
        )}
        <div class="row end grow">
          <button type="button" class="button" onClick={() => print()}>
            {t("Print", "Afdrukken")}
          </button>
          {saveButton(Format.XLSX, "Excel")}
          {saveButton(Format.CSV, "CSV")}
        </div>
      </div>
      <Problem text={refusal || results.problem} />
      {results.value && (
        <>
          <p class="on-paper muted">
            Seinhuis · {results.value.className} · {dateAndTime(BigInt(Date.now()))}
          </p>
          {title && <h2>{title}</h2>}
          {children}
          <p class="muted">{marksAreOurOwn()}</p>
        </>
      )}
    </article>
  );
}
