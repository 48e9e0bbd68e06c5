import { ClassService } from "@api/class";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";

import { Field, Form, Problem } from "../common/forms";
import { useTitle } from "../common/hooks";
import { language, t } from "../common/language";
import { LinkLost, PromptPage } from "../common/page";
import { remembered, useStore } from "../common/store";
import { CallError, Code, type Connection, messageOf } from "../link/connection";
import { enrolmentIn, rememberCode, rememberRoom } from "../link/enrolments";
import { randomId } from "../link/feed";
import { useReturnWhenValid } from "../link/refused_code";
import { arrival, enter, LONGEST_NAME, operatorName } from "../link/session";
import { useLatest } from "../link/stream";

export interface ClassProps {
  readonly connection: Connection;
  readonly classId: string;
  /** The connection's secret. */
  readonly code: string;
}

/** Where a room's code leads: straight in for somebody whom this browser knows, or else to enrol. */
export function RoomPage(props: ClassProps) {
  const { classId, code } = props;
  // Somebody who has just typed a name or a code may not be the one whom this browser remembers.
  const [personal] = useState(() =>
    arrival.name || arrival.refused ? "" : enrolmentIn(classId).code,
  );
  useLayoutEffect(() => {
    rememberRoom(classId, code);
    if (personal) enter(personal, { fromRoom: code });
  }, [classId, code, personal]);
  return personal ? null : <Enrolling {...props} />;
}

/**
 * Enrols under a name, and asks again if the link is lost first. The request's id is stored until it
 * is answered, so that not even a closed page can leave somebody locked out by their own name.
 */
function useEnrolment({ connection, classId }: ClassProps) {
  const [name, setName] = useState(arrival.name ?? "");
  const [refusal, setRefusal] = useState<{ code: number; message: string }>();
  const up = useStore(connection.link).state === "up";
  useEffect(() => {
    if (!name || !up) return;
    const requestId = remembered("enrolment-request", "");
    if (!requestId.value) requestId.set(randomId() + randomId().slice(0, 16));
    const request = { name, requestId: requestId.value, language: language.value };
    connection.call(ClassService.method.enrol, request).then(
      ({ code }) => {
        rememberCode(classId, code);
        requestId.set("");
        operatorName.set("");
        enter(code);
      },
      (error: unknown) => {
        const code = error instanceof CallError ? error.code : Code.internal;
        if (code === Code.unavailable && connection.link.value.state !== "up") return;
        setRefusal({ code, message: messageOf(error) });
        setName("");
      },
    );
  }, [connection, classId, name, up]);
  return { enrol: setName, waiting: name !== "", refusal };
}

const OWN_ROOM = {};

function Enrolling(props: ClassProps) {
  const { connection, classId, code } = props;
  useReturnWhenValid(arrival.refused === "remembered" ? enrolmentIn(classId).code : "");
  const { value: room } = useLatest(connection, ClassService.method.watchRoom, OWN_ROOM);
  const { enrol, waiting, refusal } = useEnrolment(props);
  const up = useStore(connection.link).state === "up";
  useTitle(room?.name ?? "");
  if (!room) return <PromptPage title={t("Connecting…", "Verbinden…")} />;

  const taken = refusal?.code === Code.alreadyExists;
  const takenWords = t(
    "Somebody in this class has that name. If that is you, type your personal code below. Otherwise add something to your name, such as your surname.",
    "Iemand in deze klas heeft die naam al. Bent u dat zelf, typ dan hieronder uw persoonlijke code. Voeg anders iets aan uw naam toe, zoals uw achternaam.",
  );
  return (
    <>
      {!up && <LinkLost />}
      <PromptPage title={room.name}>
        {arrival.refused === "remembered" && (
          <Problem
            text={t(
              "The personal code that this browser remembers does not work now. Your instructor can take you back into the class, or has your new code.",
              "De persoonlijke code die deze browser onthoudt werkt nu niet. Uw instructeur kan u weer toelaten tot de klas, of heeft uw nieuwe code.",
            )}
          />
        )}
        {room.open ? (
          <Form
            class="stack"
            label={t("Join the class", "Meedoen")}
            onSubmit={(field) => {
              enrol(field("name"));
              return undefined;
            }}
          >
            <Field label={t("Your name", "Uw naam")}>
              <input
                name="name"
                required
                pattern=".*\S.*"
                autofocus
                dir="auto"
                maxLength={LONGEST_NAME}
                defaultValue={arrival.name}
              />
            </Field>
            {!waiting && <Problem text={taken ? takenWords : refusal?.message} />}
            <button class="button primary" disabled={waiting}>
              {t("Join the class", "Meedoen")}
            </button>
            <p class="muted">
              {t(
                "Your instructor and your crew see this name. You give it only once: this browser remembers you.",
                "Uw instructeur en uw ploeg zien deze naam. U geeft hem maar één keer op: deze browser onthoudt u.",
              )}
            </p>
          </Form>
        ) : (
          <p role="status">
            {t(
              "The door is closed to newcomers. Ask your instructor to open it; this page goes on by itself.",
              "De deur is dicht voor nieuwkomers. Vraag uw instructeur hem te openen; deze pagina gaat vanzelf verder.",
            )}
          </p>
        )}
        <PersonalCodeForm room={code} offered={taken || !room.open || !!arrival.refused} />
      </PromptPage>
    </>
  );
}

function PersonalCodeForm({ room, offered }: { room: string; offered: boolean }) {
  return (
    <details class="returning" open={offered}>
      <summary>{t("I am already in this class", "Ik zit al in deze klas")}</summary>
      <Form
        class="stack"
        label={t("Come back", "Terugkomen")}
        onSubmit={(field) => {
          if (field("code")) enter(field("code"), { fromRoom: room });
          return undefined;
        }}
      >
        <Field label={t("Your personal code", "Uw persoonlijke code")}>
          <input name="code" required autocapitalize="off" spellcheck={false} />
        </Field>
        {arrival.refused === "typed" && (
          <Problem text={t("That code is not valid.", "Die code is niet geldig.")} />
        )}
        <button class="button">{t("Come back", "Terugkomen")}</button>
        <p class="muted">
          {t(
            "It is under your name on the device that you used before. Your instructor can show it too.",
            "Hij staat onder uw naam op het apparaat dat u eerder gebruikte. Uw instructeur kan hem ook tonen.",
          )}
        </p>
      </Form>
    </details>
  );
}
