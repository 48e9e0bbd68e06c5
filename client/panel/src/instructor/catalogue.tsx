import { type CatalogueEntry, ExerciseService } from "@api/exercise";
import { useCallback, useState } from "preact/hooks";

import { Field, Problem } from "../common/forms";
import { say, t } from "../common/language";
import { groupBy, sortBy } from "../common/lists";
import { ChapterList } from "../course/chapter_list";
import type { Connection } from "../link/connection";
import { OwnFiles } from "./own_files";
import { useAnswer, useAttempts } from "./requests";

interface CatalogueProps {
  readonly connection: Connection;
  readonly onStarted: (exercise: string) => void;
}

interface Options {
  readonly timetable?: File;
  readonly seed?: bigint;
  readonly paused?: boolean;
}

export const readFile = async (file: File) => ({
  name: file.name,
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
  const [options, setOptions] = useState<Options>({});
  const [starting, setStarting] = useState(false);

  const start = (name: string, files: readonly File[] = []) => {
    setStarting(true); // A double click would otherwise start two.
    void attempt(async () => {
      const { exercise } = await connection.call(ExerciseService.method.start, {
        ...options,
        name,
        files: await Promise.all(files.map(readFile)),
        timetable: options.timetable && (await readFile(options.timetable)),
      });
      onStarted(exercise);
    }).then(setStarting);
  };

  return (
    <fieldset class="stack" disabled={starting}>
      <h2>{t("Start an exercise", "Een oefening starten")}</h2>
      <OptionFields options={options} onChange={setOptions} />
      <div class="sticky">
        <Problem text={refusal || problem} />
      </div>
      {groupEntries(catalogue?.entries ?? []).map((entries) => (
        <EntryGroup key={entries[0]?.name} entries={entries} onStart={start} />
      ))}
      <ChapterList
        connection={connection}
        action="Start"
        onChoose={({ exercise }) => start(exercise)}
      />
      <h3>{t("Your own files", "Uw eigen bestanden")}</h3>
      <OwnFiles action={t("Upload and start", "Uploaden en starten")} onStart={start} />
    </fieldset>
  );
}

/** A group for each station and one for the rest. What is easiest comes first: few posts, few trains. */
export function groupEntries(entries: readonly CatalogueEntry[]): CatalogueEntry[][] {
  const groups = groupBy(entries, ({ stations }) => (stations.length === 1 ? stations[0] : ""));
  const postsOf = (group: CatalogueEntry[]) => group.find(({ station }) => station)?.posts.length;
  return sortBy(groups.values(), (group) => postsOf(group) ?? Infinity).map((group) =>
    sortBy(group, ({ station, trains }) => (station ? Infinity : trains)),
  );
}

function OptionFields({
  options,
  onChange,
}: {
  options: Options;
  onChange: (options: Options) => void;
}) {
  const setSeed = (text: string) =>
    onChange({ ...options, seed: /^\d{1,19}$/.test(text) ? BigInt(text) : undefined });
  return (
    <form class="row" onSubmit={(event) => event.preventDefault()} onReset={() => onChange({})}>
      <label class="row middle">
        <input
          type="checkbox"
          onChange={(event) => onChange({ ...options, paused: event.currentTarget.checked })}
        />
        {t("Start paused", "Gepauzeerd starten")}
      </label>
      <span class="grow" />
      <Field
        label={t(
          "Another timetable (CSV), if you wish",
          "Eventueel een andere dienstregeling (CSV)",
        )}
      >
        <input
          type="file"
          accept=".csv,.tsv,.txt"
          onChange={(event) => onChange({ ...options, timetable: event.currentTarget.files?.[0] })}
        />
      </Field>
      <Field label={t("Seed for chance events", "Startgetal voor het toeval")}>
        <input type="number" min={0} onInput={(event) => setSeed(event.currentTarget.value)} />
      </Field>
      <button type="reset" class="button">
        {t("Clear", "Wissen")}
      </button>
    </form>
  );
}

interface EntryGroupProps {
  readonly entries: readonly CatalogueEntry[];
  readonly onStart: (name: string) => void;
}

function EntryGroup({ entries, onStart }: EntryGroupProps) {
  const station = entries.find((entry) => entry.station);
  return (
    <section class="stack">
      <h3>
        {station ? say(station.title) || station.name : t("Other exercises", "Andere oefeningen")}{" "}
        <small class="muted">{say(station?.about)}</small>
      </h3>
      <ul class="cards filling">
        {entries.map((entry) => (
          <Entry key={entry.name} entry={entry} onStart={() => onStart(entry.name)} />
        ))}
      </ul>
    </section>
  );
}

function Entry({ entry, onStart }: { entry: CatalogueEntry; onStart: () => void }) {
  const { name, station, posts, trains, problem } = entry;
  const title = station ? t("At rest", "In rust") : say(entry.title) || name;
  const about = station
    ? t(
        "No trains and no robots: try the apparatus, and add trains yourself.",
        "Geen treinen en geen robots: probeer het toestel, en voeg zelf treinen toe.",
      )
    : say(entry.about);
  return (
    <li class="card stack">
      <h4>{title}</h4>
      <p class={problem ? "problem grow" : "muted grow"}>{problem || about}</p>
      <div class="row middle">
        <span class="muted grow">
          {t(`Posts: ${posts.length}`, `Posten: ${posts.length}`)}
          {trains > 0 && t(` · trains: ${trains}`, ` · treinen: ${trains}`)}
        </span>
        <button
          type="button"
          class="button primary"
          aria-label={`Start ${name}`}
          disabled={!!problem}
          onClick={onStart}
        >
          Start
        </button>
      </div>
    </li>
  );
}
