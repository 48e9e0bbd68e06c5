import { useState } from "preact/hooks";

import { Field } from "../common/forms";
import { t } from "../common/language";

interface OwnFilesProps {
  /** The text of its button. */
  readonly action: string;
  readonly onStart: (name: string, files: readonly File[]) => void;
}

export function OwnFiles({ action, onStart }: OwnFilesProps) {
  const [files, setFiles] = useState<readonly File[]>([]);
  const exercise = files.find(({ name }) => /\.ya?ml$/i.test(name));
  return (
    <div class="card stack">
      <div class="row">
        <Field
          label={t(
            "Your own exercise (YAML) with its timetable: choose both at once",
            "Uw eigen oefening (YAML) met de dienstregeling: kies beide tegelijk",
          )}
        >
          <input
            type="file"
            multiple
            accept=".yaml,.yml,.csv,.tsv,.txt"
            onChange={(event) => setFiles([...(event.currentTarget.files ?? [])])}
          />
        </Field>
        <button
          type="button"
          class="button primary"
          disabled={!exercise}
          onClick={() => exercise && onStart(exercise.name, files)}
        >
          {action}
        </button>
      </div>
      {files.length > 0 && !exercise && (
        <p class="late" role="alert">
          {t("There is no exercise file among these.", "Hier zit geen oefeningsbestand bij.")}
        </p>
      )}
      <p class="muted">
        {t(
          "Your own stations are listed above once the server is started with ",
          "Uw eigen stations staan hierboven als de server is gestart met ",
        )}
        <code>--stations DIR</code>
      </p>
    </div>
  );
}
