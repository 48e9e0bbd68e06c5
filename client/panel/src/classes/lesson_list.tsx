import { Lesson_Stage as Stage } from "@api/course";
import { type CatalogueEntry, ExerciseService } from "@api/exercise";
import { useCallback, useState } from "preact/hooks";

import { Field, Problem } from "../common/forms";
import { say, t } from "../common/language";
import { ChapterList } from "../course/chapter_list";
import { groupEntries, readFile } from "../instructor/catalogue";
import { OwnFiles } from "../instructor/own_files";
import { useAnswer } from "../instructor/requests";
import type { Connection } from "../link/connection";

/** An exercise in the catalogue, or among the instructor's own files. */
export interface Lesson {
  readonly name: string;
  readonly files: readonly File[];
  readonly timetable?: File;
  /** Whether the course means it as an examination. */
  readonly examines?: boolean;
}

export const startRequestFor = async ({ name, files, timetable }: Lesson) => ({
  name,
  files: await Promise.all(files.map(readFile)),
  timetable: timetable && (await readFile(timetable)),
});

interface LessonListProps {
  readonly connection: Connection;
  readonly onChoose: (lesson: Lesson) => void;
}

export function LessonList({ connection, onChoose }: LessonListProps) {
  const ask = useCallback(
    () => connection.call(ExerciseService.method.getCatalogue, {}),
    [connection],
  );
  const { value: catalogue, problem } = useAnswer(connection, ask);
  const [timetable, setTimetable] = useState<File>();
  const choose = (name: string, files: readonly File[] = []) =>
    onChoose({ name, files, timetable });
  return (
    <>
      <ChapterList
        connection={connection}
        action={t("Assign", "Toewijzen")}
        onChoose={({ exercise, stage }) =>
          onChoose({ name: exercise, files: [], timetable, examines: stage === Stage.EXAMINATION })
        }
      />
      <h3>{t("Other exercises", "Andere oefeningen")}</h3>
      <Problem text={problem} />
      {groupEntries(catalogue?.entries ?? []).map((entries) => (
        <ul key={entries[0]?.name} class="cards filling">
          {entries.map((entry) => (
            <LessonCard key={entry.name} entry={entry} onChoose={() => choose(entry.name)} />
          ))}
        </ul>
      ))}
      <h3>{t("Your own files", "Uw eigen bestanden")}</h3>
      <OwnFiles action={t("Upload and assign", "Uploaden en toewijzen")} onStart={choose} />
      <form class="card row" onReset={() => setTimetable(undefined)}>
        <Field
          label={t(
            "Another timetable (CSV) for the lesson that you assign next",
            "Een andere dienstregeling (CSV) voor de les die u hierna toewijst",
          )}
        >
          <input
            type="file"
            accept=".csv,.tsv,.txt"
            onChange={(event) => setTimetable(event.currentTarget.files?.[0])}
          />
        </Field>
        <button type="reset" class="button">
          {t("Clear", "Wissen")}
        </button>
      </form>
    </>
  );
}

function LessonCard({ entry, onChoose }: { entry: CatalogueEntry; onChoose: () => void }) {
  const { name, station, posts, trains, problem } = entry;
  const named = say(entry.title) || name;
  const title = station ? t(`${named} at rest`, `${named} in rust`) : named;
  const about = station
    ? t(
        "No trains and no robots: for getting to know the apparatus.",
        "Geen treinen en geen robots: om het toestel te leren kennen.",
      )
    : say(entry.about);
  const action = t("Assign", "Toewijzen");
  return (
    <li class="card stack lesson">
      <div class="row">
        <div class="grow">
          <h3>{title}</h3>
          <span class="muted">
            {t(`Posts: ${posts.length}`, `Posten: ${posts.length}`)}
            {trains > 0 && t(` · trains: ${trains}`, ` · treinen: ${trains}`)}
          </span>
        </div>
        <button
          type="button"
          class="button primary"
          aria-label={`${action}: ${title}`}
          disabled={!!problem}
          onClick={onChoose}
        >
          {action}
        </button>
      </div>
      <p class={problem ? "problem" : "muted"}>{problem || about}</p>
    </li>
  );
}
