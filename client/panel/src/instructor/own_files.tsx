import { useState } from "preact/hooks";

import { Field, Select } from "../common/forms";
import { t } from "../common/language";

const STATION_FILE = /(^|\/)(station|frame|layout|procedures|proof)\.yaml$/i;

/** A chosen folder's own name is no part of the paths within it. */
export const pathOf = (file: File): string =>
  file.webkitRelativePath.replace(/^[^/]*\//, "") || file.name;

export function OwnFiles({ onStart }: { onStart: (name: string, files: readonly File[]) => void }) {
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
      {files.length > 0 && !name && (
        <p class="late" role="alert">
          {t("There is no exercise file among these.", "Hier zit geen oefeningsbestand bij.")}
        </p>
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
