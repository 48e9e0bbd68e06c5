import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { t } from "../common/language";

export function DeleteExercise({ title, onDelete }: { title: string; onDelete: () => void }) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button type="button" class="button" onClick={() => setAsking(true)}>
        {t("Delete…", "Verwijderen…")}
      </button>
      {asking && (
        <Dialog
          title={t("Delete this exercise for good?", "Deze oefening voorgoed verwijderen?")}
          action={t("Delete for good", "Voorgoed verwijderen")}
          onConfirm={onDelete}
          onClose={() => setAsking(false)}
        >
          <div class="stack">
            <strong>{title}</strong>
            <p>
              {t(
                "Its audit, debrief and replay are erased, with all names and messages in them. This cannot be undone. Only a note remains that it was deleted.",
                "Het logboek, de nabespreking en de herhaling worden gewist, met alle namen en berichten erin. Dit kan niet ongedaan worden gemaakt. Er blijft alleen een aantekening dat ze is verwijderd.",
              )}
            </p>
            <p>
              {t(
                "Backups, saved debriefs and exercises that were rewound from it are not erased.",
                "Reservekopieën, opgeslagen nabesprekingen en oefeningen die hieruit zijn teruggespoeld worden niet gewist.",
              )}
            </p>
          </div>
        </Dialog>
      )}
    </>
  );
}
