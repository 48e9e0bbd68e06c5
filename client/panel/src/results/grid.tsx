import type { Attempt, Results, TraineeResults } from "@api/results";
import { useState } from "preact/hooks";

import { Tabs } from "../common/forms";
import { t } from "../common/language";
import { distinct } from "../common/lists";
import { MarkButton, MarkLegend } from "./mark_button";
import { openRecord } from "./position";
import { dayName, lessonName } from "./words";

type Arrangement = "lesson" | "day";

interface Column {
  readonly heading: string;
  readonly holds: (attempt: Attempt) => boolean;
  readonly captionOf: (attempt: Attempt) => string;
}

/** Paper cannot scroll sideways, so further columns go into further tables. */
const COLUMNS_ON_PAPER = 5;

function columnsOf(results: Results, arrangement: Arrangement): Column[] {
  if (arrangement === "lesson") {
    return results.lessons.map((lesson) => ({
      heading: lessonName(lesson),
      holds: ({ lesson: name, examination }) =>
        name === lesson.name && examination === lesson.examination,
      captionOf: ({ day }) => dayName(day),
    }));
  }
  const days = results.trainees.flatMap(({ attempts }) => attempts.map(({ day }) => day));
  return distinct(days)
    .sort()
    .map((day) => ({
      heading: dayName(day),
      holds: (attempt) => attempt.day === day,
      captionOf: lessonName,
    }));
}

/** Every trainee's marks, by lesson or by day. */
export function Grid({ results }: { results: Results }) {
  const [arrangement, setArrangement] = useState<Arrangement>("lesson");
  const { trainees } = results;
  const columns = columnsOf(results, arrangement);
  const printed = Array.from({ length: Math.ceil(columns.length / COLUMNS_ON_PAPER) }, (_, n) =>
    columns.slice(n * COLUMNS_ON_PAPER, (n + 1) * COLUMNS_ON_PAPER),
  );
  return (
    <>
      <Tabs<Arrangement>
        tabs={[
          ["lesson", t("By lesson", "Per les")],
          ["day", t("By day", "Per dag")],
        ]}
        current={arrangement}
        onChoose={setArrangement}
      />
      <div class="on-screen mark-grid" data-by={arrangement}>
        <Table trainees={trainees} columns={columns} />
      </div>
      {printed.map((part, index) => (
        <div key={index} class="on-paper mark-grid" data-by={arrangement}>
          <Table trainees={trainees} columns={part} />
        </div>
      ))}
      <MarkLegend attempts={trainees.flatMap(({ attempts }) => attempts)} />
    </>
  );
}

interface TableProps {
  readonly trainees: readonly TraineeResults[];
  readonly columns: readonly Column[];
}

function Table({ trainees, columns }: TableProps) {
  const tallyOf = ({ holds }: Column) => {
    const tried = trainees.map(({ attempts }) => attempts.filter(holds)).filter((its) => its[0]);
    const passed = tried.filter((its) => its.some((attempt) => attempt.passed)).length;
    return t(`${passed} of ${tried.length} passed`, `${passed} van ${tried.length} voldoende`);
  };
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">{t("Trainee", "Cursist")}</th>
          {columns.map((column, index) => (
            <th key={index} scope="col">
              <b>{column.heading}</b>
              {tallyOf(column)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {trainees.map(({ trainee, name, removed, attempts }) => (
          <tr key={trainee}>
            <th scope="row">
              <button type="button" class="record-link" onClick={() => openRecord({ trainee })}>
                {name}
              </button>
              {removed && <small>{t("no longer in the class", "niet meer in de klas")}</small>}
            </th>
            {columns.map(({ holds, captionOf }, index) => (
              <td key={index}>
                {attempts.filter(holds).map((attempt) => (
                  <MarkButton
                    key={attempt.exercise}
                    attempt={attempt}
                    caption={captionOf(attempt)}
                    onClick={() => openRecord({ trainee, attempt: attempt.exercise })}
                  />
                ))}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
