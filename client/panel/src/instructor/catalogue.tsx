import { type CatalogueEntry, ExerciseService } from "@api/exercise";
import { useCallback, useState } from "preact/hooks";

import { Field, Problem, Select } from "../common/forms";
import { say, t } from "../common/language";
import type { Connection } from "../link/connection";
import { useAnswer, useAttempts } from "./requests";

interface CatalogueProps {
  readonly connection: Connection;
  readonly onStarted: (exercise: string) => void;
}

const STATION_FILE = /(^|\/)(station|frame|layout|procedures|proof)\.yaml$/i;

/** A chosen folder's own name is no part of the paths within it. */
const pathOf = (file: File) => file.webkitRelativePath.replace(/^[^/]*\//, "") || file.name;

const read = async (file: File) => ({
  name: pathOf(file),
  content: new Uint8Array(await file.arrayBuffer()),
});

/** Starts an exercise: one of the server's, or one from the instructor's own files. */
export function Catalogue({ connection, onStarted }: CatalogueProps) {
  const ask = useCallback(
    () => connection.call(ExerciseService.method.getCatalogue, {}),
    [connection],
  );
  const { value: catalogue, problem } = useAnswer(connection, ask);
  const [attempt, refusal] = useAttempts();
  const [timetable, setTimetable] = useState<File>();
  const [paused, setPaused] = useState(false);
  const [seed, setSeed] = useState("");

  const start = (name: string, files: readonly File[] = []) =>
    void attempt(async () => {
      const { exercise } = await connection.call(ExerciseService.method.start, {
        name,
        files: await Promise.all(files.map(read)),
        timetable: timetable && (await read(timetable)),
        seed: /^\d+$/.test(seed) ? BigInt(seed) : undefined,
        paused,
      });
      onStarted(exercise);
    });
  const entries = catalogue?.entries ?? [];

  return (
    <>
      <h2>{t("Start an exercise", "Een oefening starten")}</h2>
      <div class="card row">
        <Field
          label={t(
            "Another timetable (CSV), if you wish",
            "Eventueel een andere dienstregeling (CSV)",
          )}
        >
          <input
            type="file"
            accept=".csv,.tsv,.txt"
            onChange={(event) => setTimetable(event.currentTarget.files?.[0])}
          />
        </Field>
        <Field label={t("Seed", "Startgetal")}>
          <input
            type="number"
            min={0}
            value={seed}
            onInput={(event) => setSeed(event.currentTarget.value)}
          />
        </Field>
        <label class="row middle">
          <input
            type="checkbox"
            checked={paused}
            onChange={(event) => setPaused(event.currentTarget.checked)}
          />
          {t("Start paused", "Gepauzeerd starten")}
        </label>
      </div>
      <div class="sticky">
        <Problem text={refusal || problem} />
      </div>
      <Entries entries={entries.filter(({ station }) => !station)} onStart={start} />
      <OwnFiles onStart={start} />
      <h2>
        {t(
          "A station at rest, without trains or robots",
          "Een station in rust, zonder treinen of robots",
        )}
      </h2>
      <Entries entries={entries.filter(({ station }) => station)} onStart={start} />
    </>
  );
}

function Entries({
  entries,
  onStart,
}: {
  entries: readonly CatalogueEntry[];
  onStart: (name: string) => void;
}) {
  return (
    <ul class="cards">
      {entries.map(({ name, title, about, posts, trains, problem }) => (
        <li key={name} class="card stack">
          <h3>{say(title) || name}</h3>
          <p class="muted grow">{problem || say(about)}</p>
          <div class="row middle">
            <span class="muted grow">
              {t(`Posts: ${posts.length}`, `Posten: ${posts.length}`)}
              {trains > 0 && t(` · trains: ${trains}`, ` · treinen: ${trains}`)}
            </span>
            <button
              type="button"
              class="button primary"
              aria-label={`Start ${name}`}
              onClick={() => onStart(name)}
            >
              Start
            </button>
          </div>
        </li>
      ))}
    </ul>
  );
}

function OwnFiles({ onStart }: { onStart: (name: string, files: readonly File[]) => void }) {
  const [files, setFiles] = useState<readonly File[]>([]);
  const [chosen, setChosen] = useState("");
  const exercises = files
    .map(pathOf)
    .filter((path) => /\.ya?ml$/i.test(path) && !STATION_FILE.test(path));
  const name = exercises.includes(chosen) ? chosen : exercises[0];
  const take = (list: FileList | null) =>
    setFiles([...(list ?? [])].filter((file) => /\.(ya?ml|csv|tsv|txt)$/i.test(file.name)));
  return (
    <div class="card row">
      <Field
        label={t(
          "Your own exercise (YAML) with its timetable",
          "Uw eigen oefening (YAML) met de dienstregeling",
        )}
      >
        <input
          type="file"
          multiple
          accept=".yaml,.yml,.csv,.tsv,.txt"
          onChange={(event) => take(event.currentTarget.files)}
        />
      </Field>
      <Field
        label={t(
          "Or a folder that holds its stations too",
          "Of een map waarin ook de stations staan",
        )}
      >
        <input
          type="file"
          ref={(input) => input?.setAttribute("webkitdirectory", "")}
          onChange={(event) => take(event.currentTarget.files)}
        />
      </Field>
      {exercises.length > 1 && (
        <Select
          label={t("Exercise", "Oefening")}
          choices={exercises.map((path) => [path, path])}
          value={name}
          onChange={setChosen}
        />
      )}
      <button
        type="button"
        class="button primary"
        disabled={!name}
        onClick={() => name && onStart(name, files)}
      >
        {t("Upload and start", "Uploaden en starten")}
      </button>
    </div>
  );
}
