import { ClassService, type Room, type UpdateClassRequestSchema } from "@api/class";
import type { MessageInitShape } from "@bufbuild/protobuf";
import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { Field, Form } from "../common/forms";
import { t } from "../common/language";
import { goTo } from "../instructor/address";
import { LONGEST_NAME } from "../link/session";
import { type ClassContext, classFields } from "./class_calls";

/** What is done to the class itself: its door, its code, its name, and deleting it. */
export function ClassSettings({ room, ...props }: ClassContext & { room: Room }) {
  const { connection, attempt } = props;
  const [dialog, setDialog] = useState<"replace" | "delete">();
  const close = () => setDialog(undefined);
  const update = (change: MessageInitShape<typeof UpdateClassRequestSchema>) =>
    void attempt(() =>
      connection.call(ClassService.method.updateClass, { ...change, ...classFields(props) }),
    );
  const remove = () =>
    void attempt(async () => {
      await connection.call(ClassService.method.deleteClass, classFields(props));
      goTo({ class: "", exercise: "" });
    });
  return (
    <div class="row class-settings">
      <button type="button" class="button" onClick={() => update({ open: !room.open })}>
        {room.open ? t("Close the door", "Deur sluiten") : t("Open the door", "Deur openen")}
      </button>
      <button type="button" class="button" onClick={() => setDialog("replace")}>
        {t("New code for the room…", "Nieuwe klascode…")}
      </button>
      <Form
        label={t("Rename the class", "Naam van de klas wijzigen")}
        onSubmit={(field) => {
          update({ name: field("name") });
          return undefined;
        }}
      >
        <Field wide label={t("Name of the class", "Naam van de klas")}>
          <input
            name="name"
            required
            dir="auto"
            maxLength={LONGEST_NAME}
            defaultValue={room.name}
          />
        </Field>
        <button class="button">{t("Rename the class", "Naam wijzigen")}</button>
      </Form>
      <button type="button" class="button" onClick={() => setDialog("delete")}>
        {t("Delete the class…", "Klas verwijderen…")}
      </button>
      {dialog === "replace" && (
        <Dialog
          title={t("Replace the room's code?", "De klascode vervangen?")}
          action={t("Replace", "Vervangen")}
          onConfirm={() => update({ replaceCode: true })}
          onClose={close}
        >
          {t(
            "The old code, link and QR code stop working, on the projector too. Whoever has enrolled stays in.",
            "De oude code, link en QR-code vervallen, ook op de beamer. Wie al is ingeschreven blijft binnen.",
          )}
        </Dialog>
      )}
      {dialog === "delete" && (
        <Dialog
          title={t("Delete this class for good?", "Deze klas voorgoed verwijderen?")}
          action={t("Delete for good", "Voorgoed verwijderen")}
          onConfirm={remove}
          onClose={close}
        >
          <div class="stack">
            <strong>{room.name}</strong>
            <p>
              {t(
                "Its exercises end, and every trainee's name and results are erased. This cannot be undone. Export the record first if you want to keep it.",
                "De oefeningen eindigen, en de namen en resultaten van alle cursisten worden gewist. Dit kan niet ongedaan worden gemaakt. Exporteer de resultaten eerst als u ze wilt bewaren.",
              )}
            </p>
            <p>
              {t(
                "The audits stay, without names, among the ended exercises.",
                "De logboeken blijven, zonder namen, bij de afgelopen oefeningen staan.",
              )}
            </p>
          </div>
        </Dialog>
      )}
    </div>
  );
}
