import "./classes.css";

import { ClassService } from "@api/class";
import { useEffect, useState } from "preact/hooks";

import { Field, Form, Problem } from "../common/forms";
import { useTitle } from "../common/hooks";
import { t } from "../common/language";
import { Header, LinkLost, PromptPage } from "../common/page";
import { useStore } from "../common/store";
import { goTo } from "../instructor/address";
import { Connection } from "../link/connection";
import { useLatest } from "../link/stream";
import { RoomCode } from "./room";

/** The code implies its class. */
const ROOM = {};

/** It calls with the room's code alone, so it can be left open on a computer that others use. */
export function ProjectorPage({ code }: { code: string }) {
  const [connection] = useState(() => new Connection(code));
  useEffect(() => () => connection.close(), [connection]);
  const { value: room, live, problem } = useLatest(connection, ClassService.method.watchRoom, ROOM);
  const { state } = useStore(connection.link);
  useTitle(room?.name ?? "");

  if (problem || state === "rejected") return <AskForCode />;
  if (!room) {
    return (
      <PromptPage title={t("Connecting…", "Verbinden…")}>
        {state === "down" && (
          <Problem text={t("The server does not answer.", "De server antwoordt niet.")} />
        )}
      </PromptPage>
    );
  }
  return (
    <>
      <Header title="Seinhuis" />
      {!live && <LinkLost />}
      <main class="projector">
        <h2>{room.name}</h2>
        <RoomCode room={room} />
      </main>
    </>
  );
}

function AskForCode() {
  return (
    <PromptPage title={t("This code opens no class", "Deze code opent geen klas")}>
      <p class="muted">
        {t(
          "It may have been replaced. The present one is on the instructor's page.",
          "Misschien is hij vervangen. De geldige code staat op de pagina van de instructeur.",
        )}
      </p>
      <Form
        class="stack"
        label={t("Show a class", "Een klas tonen")}
        onSubmit={(field) => {
          goTo({ class: "", projector: field("code") });
          return undefined;
        }}
      >
        <Field label={t("The room's code", "Klascode")}>
          {/* The pattern keeps a token that is typed by mistake out of the address. */}
          <input
            name="code"
            required
            pattern="\s*\w{4}-?\w{4}\s*"
            placeholder="xxxx-xxxx"
            autocapitalize="off"
            spellcheck={false}
          />
        </Field>
        <button class="button primary">{t("Show", "Tonen")}</button>
      </Form>
    </PromptPage>
  );
}
