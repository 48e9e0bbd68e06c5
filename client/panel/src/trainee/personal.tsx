// What belongs to the person, wherever they are: the hand, the record, the personal code.
import type { Trainee } from "@api/class";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { IconButton } from "../common/icon";
import { t } from "../common/language";
import { isLocal } from "../common/links";
import { QrCode } from "../common/qr_code";
import { linkTo } from "../link/session";
import { signOut } from "../link/sign_out";
import { closeRecord, openRecord } from "../results/position";
import type { DeskContext } from "./desk";
import { onSingleClick } from "./single_click";

type PersonalDialog = "menu" | "code" | "leave";

/** The header's buttons on each of a trainee's pages. `children` go into the dialog under the name. */
export function PersonalTools({
  context: { desk, trainee, change },
  children,
}: {
  context: DeskContext;
  children?: ComponentChildren;
}) {
  const [dialog, setDialog] = useState<PersonalDialog>();
  const raised = desk.handRaised;
  return (
    <>
      <IconButton
        icon="hand"
        worded
        label={raised ? t("Lower your hand", "Hand omlaag") : t("Raise your hand", "Hand opsteken")}
        pressed={raised}
        onClick={onSingleClick(() => change({ case: "handRaised", value: !raised }))}
      />
      <IconButton icon="person" worded label={trainee.name} onClick={() => setDialog("menu")} />
      {dialog === "menu" && (
        <Dialog title={trainee.name} onClose={() => setDialog(undefined)}>
          <div class="stack">
            <p class="muted">{desk.className}</p>
            {children}
            <Choices trainee={trainee} onChoose={setDialog} />
          </div>
        </Dialog>
      )}
      <Chosen trainee={trainee} dialog={dialog} onClose={() => setDialog(undefined)} />
    </>
  );
}

/** The same choices as under the name, for a page that has room for them. */
export function PersonalChoices({ trainee }: { trainee: Trainee }) {
  const [dialog, setDialog] = useState<PersonalDialog>();
  return (
    <>
      <Choices trainee={trainee} onChoose={setDialog} />
      <Chosen trainee={trainee} dialog={dialog} onClose={() => setDialog(undefined)} />
    </>
  );
}

const notYou = ({ name }: Trainee) => t(`Not ${name}?`, `Niet ${name}?`);

interface ChoicesProps {
  readonly trainee: Trainee;
  readonly onChoose: (dialog: PersonalDialog | undefined) => void;
}

function Choices({ trainee, onChoose }: ChoicesProps) {
  const showResults = () => {
    onChoose(undefined);
    openRecord({ trainee: trainee.trainee });
  };
  return (
    <div class="row personal-choices">
      <button type="button" class="button" onClick={showResults}>
        {t("My results", "Mijn resultaten")}
      </button>
      <button type="button" class="button" onClick={() => onChoose("code")}>
        {t("Use another device", "Ander apparaat gebruiken")}
      </button>
      <button type="button" class="button" onClick={() => onChoose("leave")}>
        {notYou(trainee)}
      </button>
    </div>
  );
}

/** This page's own address is known to be reachable, unless it is the server's computer's own. */
function personalLink({ code, link }: Trainee): string {
  return isLocal(location.href) && link ? link : new URL(linkTo(code), location.href).href;
}

interface ChosenProps {
  readonly trainee: Trainee;
  readonly dialog: PersonalDialog | undefined;
  readonly onClose: () => void;
}

function Chosen({ trainee, dialog, onClose }: ChosenProps) {
  const { name, code } = trainee;
  if (dialog === "code") {
    return (
      <Dialog title={t("Your personal code", "Uw persoonlijke code")} onClose={onClose}>
        <div class="stack own-code">
          <p>
            {t(
              "Scan this with your other device, or type the code there. Keep it to yourself: it opens your post and your results.",
              "Scan dit met uw andere apparaat, of typ daar de code. Houd hem voor uzelf: hij opent uw post en uw resultaten.",
            )}
          </p>
          <QrCode text={personalLink(trainee)} />
          <code>{code}</code>
        </div>
      </Dialog>
    );
  }
  return dialog === "leave" ? (
    <Dialog
      title={notYou(trainee)}
      action={t("Sign out", "Afmelden")}
      onConfirm={() => {
        closeRecord();
        signOut(trainee.classId, trainee.trainee);
      }}
      onClose={onClose}
    >
      <div class="stack">
        <p>
          {t(
            `Sign out, so that somebody else can use this browser. ${name} stays in the class with all results, and comes back with their personal code, which the instructor can show.`,
            `Meld af, zodat een ander deze browser kan gebruiken. ${name} blijft in de klas met alle resultaten, en komt terug met de persoonlijke code, die de instructeur kan tonen.`,
          )}
        </p>
        <p>
          {t(
            "Is this you, with your name misspelt? Then stay, and ask your instructor to correct it.",
            "Bent u dit wel, maar is uw naam verkeerd gespeld? Blijf dan, en vraag uw instructeur hem te verbeteren.",
          )}
        </p>
      </div>
    </Dialog>
  ) : null;
}
