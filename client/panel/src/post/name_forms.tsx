import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { Field, Form, Problem } from "../common/forms";
import { t } from "../common/language";
import { PromptPage } from "../common/page";
import { LONGEST_NAME, operatorName } from "../link/session";

type Rename = (name: string) => void;

const question = () => t("Who is on duty?", "Wie heeft dienst?");
const label = () =>
  t("Your name, for the audit and the debrief", "Uw naam, voor het logboek en de nabespreking");

export function NameDialog({ onRename, onClose }: { onRename: Rename; onClose: () => void }) {
  const [name, setName] = useState(operatorName.value);
  return (
    <Dialog
      title={question()}
      action={t("Save", "Opslaan")}
      onConfirm={() => onRename(name.trim())}
      onClose={onClose}
    >
      <Field wide label={label()}>
        <input
          value={name}
          dir="auto"
          maxLength={LONGEST_NAME}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </Field>
    </Dialog>
  );
}

/** The field starts empty, since what is wrong with the refused name may be invisible. */
export function NameRefused({ why, onRename }: { why: string; onRename: Rename }) {
  return (
    <PromptPage title={question()}>
      <Form
        class="stack"
        label={question()}
        onSubmit={(field) => {
          onRename(field("name"));
          return undefined;
        }}
      >
        <Problem text={why} />
        <Field label={label()}>
          <input name="name" dir="auto" maxLength={LONGEST_NAME} />
        </Field>
        <button class="button primary">{t("Take the post", "Post innemen")}</button>
      </Form>
    </PromptPage>
  );
}
