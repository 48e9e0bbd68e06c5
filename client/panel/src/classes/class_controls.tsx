// What the instructor does to everybody at once.
import { ClassService, Crew_Phase as Phase } from "@api/class";
import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { Field } from "../common/forms";
import { useTemporary } from "../common/hooks";
import { Icon, type IconName } from "../common/icon";
import { t } from "../common/language";
import { classFields, type ClassContext, crewsAtWork, instruct } from "./class_calls";
import { FaultDialog } from "./fault_dialog";
import { canRotate } from "./places";
import { SpeedDialog } from "./speed_dialog";

const LONGEST_MESSAGE = 200;
const SENT_SHOWN_MS = 4000;

/** Buttons that do not apply are disabled rather than left out, so that the others stay put. */
export function ClassControls(props: ClassContext) {
  const { connection, wall, attempt } = props;
  const [dialog, setDialog] = useState<"speed" | "message" | "fault" | "end">();
  // A message that could not be sent is still there at the next try.
  const [message, setMessage] = useState("");
  const [sent, setSent] = useTemporary<boolean>(SENT_SHOWN_MS);
  const crews = crewsAtWork(wall);
  const close = () => setDialog(undefined);

  const send = () =>
    void attempt(async () => {
      await instruct(props, `message all ${message.trim()}`);
      setMessage("");
      setSent(true);
    });
  const button = (icon: IconName, text: string, enabled: boolean, onClick: () => void) => (
    <button type="button" class="button" disabled={!enabled} onClick={onClick}>
      <Icon name={icon} />
      {text}
    </button>
  );
  return (
    <>
      {button(
        "pause",
        t("Pause all", "Alles pauzeren"),
        crews.some(({ phase }) => phase === Phase.RUNNING),
        () => void attempt(() => instruct(props, "pause")),
      )}
      {button("clock", t("Speed", "Snelheid"), crews.length > 0, () => setDialog("speed"))}
      {button("message", t("Message", "Bericht"), wall.tiles.length > 0, () =>
        setDialog("message"),
      )}
      {button("warning", t("Faults", "Storingen"), crews.length > 0, () => setDialog("fault"))}
      {button(
        "rotate",
        t("Rotate posts", "Doorschuiven"),
        crews.some(canRotate),
        () => void attempt(() => connection.call(ClassService.method.rotate, classFields(props))),
      )}
      {button("close", t("End all", "Alles beëindigen"), crews.length > 0 || !!wall.assigned, () =>
        setDialog("end"),
      )}
      <span class={sent ? "badge message-sent" : "unseen"} role="status">
        {sent && t("The message is sent", "Het bericht is verstuurd")}
      </span>
      {dialog === "speed" && <SpeedDialog {...props} onClose={close} />}
      {dialog === "message" && (
        <Dialog
          title={t("A message to everybody", "Een bericht aan iedereen")}
          action={t("Send", "Sturen")}
          onConfirm={send}
          onClose={close}
        >
          <div class="stack class-dialog">
            <Field label={t("Text", "Tekst")}>
              <input
                required
                pattern=".*\S.*"
                dir="auto"
                maxLength={LONGEST_MESSAGE}
                value={message}
                onInput={(event) => setMessage(event.currentTarget.value)}
              />
            </Field>
          </div>
        </Dialog>
      )}
      {dialog === "fault" && <FaultDialog {...props} onClose={close} />}
      {dialog === "end" && (
        <Dialog
          title={t("End the lesson for everybody?", "De les voor iedereen beëindigen?")}
          action={t("End and mark", "Beëindigen en beoordelen")}
          onConfirm={() =>
            void attempt(() =>
              connection.call(ClassService.method.endAssignment, classFields(props)),
            )
          }
          onClose={close}
        >
          {t(
            "Every exercise ends where it stands, and whoever took part gets a mark. Everybody stays in the class, and their pages follow when you assign the next lesson.",
            "Elke oefening eindigt waar ze nu is, en wie meedeed krijgt een beoordeling. Allen blijven in de klas, en hun pagina volgt als u de volgende les toewijst.",
          )}
        </Dialog>
      )}
    </>
  );
}
