import {
  ClassService,
  Tile_Link as Link,
  type Trainee,
  type UpdateTraineeRequestSchema,
} from "@api/class";
import type { MessageInitShape } from "@bufbuild/protobuf";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { Field, Form } from "../common/forms";
import { t } from "../common/language";
import { CopyButton, QrCode } from "../common/qr_code";
import { LONGEST_NAME } from "../link/session";
import { classFields, type ClassContext } from "./class_calls";
import { linkInWords } from "./tile_words";

export function RosterRow({ trainee, ...props }: ClassContext & { trainee: Trainee }) {
  const { connection, wall, attempt } = props;
  const { name, removed } = trainee;
  const [doing, setDoing] = useState<"rename" | "show" | "replace" | "forget">();
  const done = () => setDoing(undefined);
  const who = () => ({ ...classFields(props), trainee: trainee.trainee });
  const update = (change: MessageInitShape<typeof UpdateTraineeRequestSchema>) =>
    attempt(() => connection.call(ClassService.method.updateTrainee, { ...change, ...who() }));
  const tile = wall.tiles.find((tile) => tile.trainee === trainee.trainee);
  const presence = linkInWords(tile?.link ?? Link.ABSENT, tile?.notLooking);

  const button = (text: string, onClick: () => void, disabled = false) => (
    <button type="button" class="button" disabled={disabled} onClick={onClick}>
      {text}
    </button>
  );
  return (
    <li class="row middle" aria-label={name}>
      <p class="grow">
        <b class={removed ? "muted" : undefined}>{name}</b>{" "}
        <span class="muted">{removed ? t("Removed", "Uitgeschreven") : presence}</span>
      </p>
      {button(t("Rename", "Andere naam"), () => setDoing("rename"))}
      {button(t("Show code", "Code tonen"), () => setDoing("show"), removed)}
      {button(t("New code…", "Nieuwe code…"), () => setDoing("replace"), removed)}
      {button(
        removed ? t("Take back", "Terugnemen") : t("Remove", "Uitschrijven"),
        () => void update({ removed: !removed }),
      )}
      {button(t("Forget…", "Vergeten…"), () => setDoing("forget"))}
      {doing === "rename" && (
        <RenameForm name={name} onRename={(name) => update({ name })} onClose={done} />
      )}
      {doing === "show" && <PersonalCode trainee={trainee} onClose={done} />}
      {doing === "replace" && (
        <Dialog
          title={t(`Replace the code of ${name}?`, `De code van ${name} vervangen?`)}
          action={t("Replace", "Vervangen")}
          onConfirm={() => void update({ replaceCode: true })}
          onClose={done}
        >
          {t(
            "Whoever came in by the old code is put out. Show the new one to this trainee afterwards.",
            "Wie met de oude code binnenkwam, wordt afgemeld. Toon de nieuwe code daarna aan deze cursist.",
          )}
        </Dialog>
      )}
      {doing === "forget" && (
        <ForgetQuestion
          name={name}
          onForget={() => void attempt(() => connection.call(ClassService.method.forget, who()))}
          onClose={done}
        />
      )}
    </li>
  );
}

interface RenameFormProps {
  readonly name: string;
  readonly onRename: (name: string) => Promise<boolean>;
  readonly onClose: () => void;
}

/** It stays open if the name is refused, so that it can be mended. */
function RenameForm({ name, onRename, onClose }: RenameFormProps) {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    input.current?.focus();
    input.current?.select();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <Form
      label={t("Rename", "Andere naam")}
      onSubmit={async (field) => {
        if (await onRename(field("name"))) onClose();
        return false;
      }}
    >
      <Field wide label={t("New name", "Nieuwe naam")}>
        <input
          ref={input}
          name="name"
          required
          dir="auto"
          maxLength={LONGEST_NAME}
          defaultValue={name}
          onKeyDown={({ key }) => key === "Escape" && onClose()}
        />
      </Field>
      <button class="button primary">{t("Save", "Opslaan")}</button>
      <button type="button" class="button" onClick={onClose}>
        {t("Cancel", "Annuleren")}
      </button>
    </Form>
  );
}

function PersonalCode({ trainee, onClose }: { trainee: Trainee; onClose: () => void }) {
  const { name, code, link, invitation } = trainee;
  return (
    <Dialog
      title={t(`The personal code of ${name}`, `De persoonlijke code van ${name}`)}
      onClose={onClose}
    >
      <div class="stack share">
        <p class="muted">
          {t(
            "It opens their post and their results on any device, so keep it off the projector.",
            "Hij opent post en resultaten op elk apparaat, dus toon hem niet op de beamer.",
          )}
        </p>
        <QrCode text={link} />
        <b class="personal-code">{code}</b>
        <code>{link}</code>
        {isSecureContext && <CopyButton text={link} />}
        <span class="muted">{t("In a terminal:", "In een terminal:")}</span>
        <code>seinhuis join {invitation}</code>
      </div>
    </Dialog>
  );
}

interface ForgetQuestionProps {
  readonly name: string;
  readonly onForget: () => void;
  readonly onClose: () => void;
}

function ForgetQuestion({ name, onForget, onClose }: ForgetQuestionProps) {
  return (
    <Dialog
      title={t(`Forget ${name} for good?`, `${name} voorgoed vergeten?`)}
      action={t("Forget for good", "Voorgoed vergeten")}
      onConfirm={onForget}
      onClose={onClose}
    >
      <div class="stack">
        <p class="problem">
          {t(
            "Their name and all their results are erased. This cannot be undone.",
            "De naam en alle resultaten worden gewist. Dit kan niet ongedaan worden gemaakt.",
          )}
        </p>
        <p>
          {t(
            "The audits stay, and speak of a forgotten trainee. Backups and exported files are not erased. To keep the results of somebody who leaves, choose Remove instead.",
            "De logboeken blijven, en spreken van een vergeten cursist. Reservekopieën en geëxporteerde bestanden worden niet gewist. Wilt u de resultaten bewaren van iemand die stopt, kies dan Uitschrijven.",
          )}
        </p>
      </div>
    </Dialog>
  );
}
