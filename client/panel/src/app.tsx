import { type IdentifyResponse, IdentifyResponse_Role as Role } from "@api/server";
import { useEffect, useState } from "preact/hooks";

import { Gradients } from "./apparatus/gradients";
import { ProjectorPage } from "./classes/projector";
import { Field, Form, Problem } from "./common/forms";
import { language, t } from "./common/language";
import { PromptPage } from "./common/page";
import { useStore } from "./common/store";
import { route } from "./instructor/address";
import { ExercisePage } from "./instructor/exercise_page";
import { InstructorPage } from "./instructor/instructor_page";
import { Connection } from "./link/connection";
import { enter, LONGEST_NAME, operatorName, secret } from "./link/session";
import { SeatPage } from "./post/seat_page";

export function App() {
  useStore(language);
  const entered = useStore(secret);
  const { projector } = useStore(route);
  if (projector) return <ProjectorPage key={projector} code={projector} />;
  return (
    <>
      <Gradients />
      {entered ? <Admitted key={entered} secret={entered} /> : <Entrance />}
    </>
  );
}

/** The server says what a secret is good for, and that chooses the page. */
function Admitted(props: { secret: string }) {
  const [connection] = useState(() => new Connection(props.secret));
  const [identity, setIdentity] = useState<IdentifyResponse>();
  const link = useStore(connection.link);
  useEffect(() => () => connection.close(), [connection]);
  useEffect(() => {
    if (link.state === "up") setIdentity(link.identity);
  }, [link]);

  // A seat's own page explains why its code has stopped working.
  if (identity?.role === Role.SEAT) return <SeatPage connection={connection} />;
  if (link.state === "rejected") {
    return (
      <Entrance
        problem={t(
          "This code is not valid, or its exercise has ended. Ask your instructor for a new link.",
          "Deze code is niet geldig, of de oefening is afgelopen. Vraag uw instructeur om een nieuwe link.",
        )}
      />
    );
  }
  if (!identity) {
    return (
      <PromptPage title={t("Connecting…", "Verbinden…")}>
        {link.state === "down" && (
          <Problem
            text={link.reason || t("The server does not answer.", "De server antwoordt niet.")}
          />
        )}
      </PromptPage>
    );
  }
  return identity.role === Role.INSTRUCTOR ? (
    <InstructorPage connection={connection} />
  ) : (
    <ExercisePage connection={connection} exercise={identity.exercise} />
  );
}

function Entrance({ problem }: { problem?: string }) {
  return (
    <PromptPage title={t("Welcome to the signal box", "Welkom in het seinhuis")}>
      <p class="muted">
        {t(
          "Open the link that your instructor gave you, or type its code here.",
          "Open de link die u van uw instructeur kreeg, of typ hier de code.",
        )}
      </p>
      <Form
        class="stack"
        label={t("Enter", "Binnengaan")}
        onSubmit={(field) => {
          operatorName.set(field("name"));
          enter(field("code"));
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
    </PromptPage>
  );
}
