import { useLayoutEffect, useState } from "preact/hooks";

import { Field, Form, Problem } from "./common/forms";
import { useTitle } from "./common/hooks";
import { t } from "./common/language";
import { PromptPage } from "./common/page";
import { codeForReplacedRoom, isRemembered, latestCode } from "./link/enrolments";
import { useReturnWhenValid } from "./link/refused_code";
import {
  arrival,
  enter,
  learnersCode,
  LONGEST_NAME,
  operatorName,
  selfStudyClass,
} from "./link/session";

export function Entrance({ problem }: { problem?: string }) {
  const personal = latestCode();
  useTitle("");
  return (
    <PromptPage title={t("Welcome to the signal box", "Welkom in het seinhuis")}>
      <p class="muted">
        {t(
          "Open the link that your instructor gave you, or type its code here.",
          "Open de link die u van uw instructeur kreeg, of typ hier de code.",
        )}
      </p>
      {selfStudyClass.value && (
        <p class="muted">
          {t(
            "“Learn” is on the first page. Its link is the one that the server prints when it starts.",
            "“Leren” staat op de beginpagina. De server toont de link daarheen bij het starten.",
          )}
        </p>
      )}
      <Form
        class="stack"
        label={t("Enter", "Binnengaan")}
        onSubmit={(field) => {
          operatorName.set(field("name"));
          enter(field("code"), { name: field("name") });
          return undefined;
        }}
      >
        <Field
          label={t("Join code, or instructor's token", "Toegangscode, of token van de instructeur")}
        >
          <input name="code" required autocapitalize="off" spellcheck={false} />
        </Field>
        <Field label={t("Your name", "Uw naam")}>
          <input
            name="name"
            dir="auto"
            maxLength={LONGEST_NAME}
            defaultValue={operatorName.value}
          />
        </Field>
        <Problem text={problem} />
        <button class="button primary">{t("Enter", "Binnengaan")}</button>
      </Form>
      {personal && (
        <button type="button" class="button" onClick={() => enter(personal)}>
          {personal === learnersCode()
            ? t("Back to the course", "Terug naar de cursus")
            : t("Back to your class", "Terug naar uw klas")}
        </button>
      )}
    </PromptPage>
  );
}

/**
 * What follows a secret that the server does not know: another way in, or else the entrance. A
 * personal code stays remembered, since it is good again once the instructor takes its owner back.
 */
export function TurnedAway({ secret, wasTrainee }: { secret: string; wasTrainee: boolean }) {
  const [{ remembered, onward }] = useState(() => {
    const remembered = isRemembered(secret);
    return { remembered, onward: wasTrainee ? undefined : otherWayIn(secret, remembered) };
  });
  useLayoutEffect(() => onward?.(), [onward]);
  useReturnWhenValid(remembered ? secret : "");
  if (onward) return null;
  return (
    <Entrance
      problem={wasTrainee || remembered ? personalCodeRefused(remembered) : codeRefused()}
    />
  );
}

function otherWayIn(secret: string, remembered: boolean): (() => void) | undefined {
  const { fromRoom, roomLink = false, name, refused } = arrival;
  if (fromRoom) return () => enter(fromRoom, { refused: remembered ? "remembered" : "typed" });
  // Somebody who gives a name may not be the one whom this browser remembers.
  const personal = name || refused || remembered ? "" : codeForReplacedRoom(secret, roomLink);
  return personal ? () => enter(personal) : undefined;
}

function personalCodeRefused(triedAgain: boolean): string {
  const refused = t(
    "Your personal code does not work now: it has been replaced, or you are no longer in the class. Ask your instructor.",
    "Uw persoonlijke code werkt nu niet: hij is vervangen, of u zit niet meer in de klas. Vraag het uw instructeur.",
  );
  const returns = t(
    "If you are taken back, this page goes on by itself within two minutes.",
    "Wordt u weer toegelaten, dan gaat deze pagina binnen twee minuten vanzelf verder.",
  );
  return triedAgain ? `${refused} ${returns}` : refused;
}

const codeRefused = () =>
  arrival.roomLink
    ? t(
        "This code is not valid: it is mistyped, or has been replaced. Check the address, or ask your instructor for the present one.",
        "Deze code is niet geldig: hij is verkeerd getypt, of vervangen. Controleer het adres, of vraag uw instructeur om het huidige.",
      )
    : t(
        "This code is not valid, or its exercise has ended. Ask your instructor for a new link.",
        "Deze code is niet geldig, of de oefening is afgelopen. Vraag uw instructeur om een nieuwe link.",
      );
