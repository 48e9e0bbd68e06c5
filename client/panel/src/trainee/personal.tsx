// What belongs to the person, wherever they are: the hand, the record, the personal code.
import type { Trainee } from "@api/class";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { IconButton } from "../common/icon";
import { t } from "../common/language";
import { isLocal } from "../common/links";
import { QrCode } from "../common/qr_code";
import { useStore } from "../common/store";
import { enter, instructorsBrowser, linkTo, tokenSetAside } from "../link/session";
import { signOut } from "../link/sign_out";
import { closeRecord, openCourse, openRecord, position } from "../results/position";
import type { DeskContext } from "./desk";
import { onSingleClick } from "./single_click";

type PersonalDialog = "menu" | "code" | "leave";

/** The header's buttons on each of a trainee's pages. `children` go into the dialog under the name. */
export function PersonalTools({
  context,
  children,
}: {
  context: DeskContext;
  children?: ComponentChildren;
}) {
  const [dialog, setDialog] = useState<PersonalDialog>();
  const { desk, trainee, change } = context;
  const { course } = useStore(position);
  const raised = desk.handRaised;
  return (
    <>
      {desk.mayChoose && desk.crew && !course && (
        <IconButton icon="course" worded label={t("Course", "Cursus")} onClick={openCourse} />
      )}
      {!desk.selfStudy && (
        <IconButton
          icon="hand"
          worded
          label={
            raised ? t("Lower your hand", "Hand omlaag") : t("Raise your hand", "Hand opsteken")
          }
          pressed={raised}
          onClick={onSingleClick(() => change({ case: "handRaised", value: !raised }))}
        />
      )}
      <IconButton icon="person" worded label={trainee.name} onClick={() => setDialog("menu")} />
      {dialog === "menu" && (
        <Dialog title={trainee.name} onClose={() => setDialog(undefined)}>
          <div class="stack">
            {!desk.selfStudy && <p class="muted">{desk.className}</p>}
            {children}
            <Choices context={context} onChoose={setDialog} />
          </div>
        </Dialog>
      )}
      <Chosen context={context} dialog={dialog} onClose={() => setDialog(undefined)} />
    </>
  );
}

/** The same choices as under the name, for a page that has room for them. */
export function PersonalChoices({ context }: { context: DeskContext }) {
  const [dialog, setDialog] = useState<PersonalDialog>();
  return (
    <>
      <Choices context={context} onChoose={setDialog} />
      <Chosen context={context} dialog={dialog} onClose={() => setDialog(undefined)} />
    </>
  );
}

const notYou = ({ name }: Trainee) => t(`Not ${name}?`, `Niet ${name}?`);

/** A tab that did not come from there has no token, and is asked for it. */
function toFirstPage(): void {
  closeRecord();
  enter(tokenSetAside.value);
}

interface ChoicesProps {
  readonly context: DeskContext;
  readonly onChoose: (dialog: PersonalDialog | undefined) => void;
}

function Choices({ context: { desk, trainee }, onChoose }: ChoicesProps) {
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
      {desk.selfStudy && instructorsBrowser.value && (
        <button type="button" class="button" onClick={toFirstPage}>
          {t("First page", "Beginpagina")}
        </button>
      )}
    </div>
  );
}

/** This page's own address is known to be reachable, unless it is the server's computer's own. */
function personalLink({ code, link }: Trainee): string {
  return isLocal(location.href) && link ? link : new URL(linkTo(code), location.href).href;
}

interface ChosenProps {
  readonly context: DeskContext;
  readonly dialog: PersonalDialog | undefined;
  readonly onClose: () => void;
}

function Chosen({ context: { desk, trainee }, dialog, onClose }: ChosenProps) {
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
      {desk.selfStudy ? (
        <div class="stack own-code">
          <p>
            {t(
              `Sign out, so that somebody else can use this browser. The results are kept. To go on with them, open the link that the server prints when it starts and type the name ${name} at “Learn”, or come back here with this personal code:`,
              `Meld af, zodat een ander deze browser kan gebruiken. De resultaten blijven bewaard. Om verder te gaan opent u de link die de server bij het starten toont en typt u bij “Leren” de naam ${name}, of komt u hier terug met deze persoonlijke code:`,
            )}
          </p>
          <code>{code}</code>
        </div>
      ) : (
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
      )}
    </Dialog>
  ) : null;
}
