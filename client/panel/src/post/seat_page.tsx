import { useCallback, useEffect, useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { IconButton } from "../common/icon";
import { t } from "../common/language";
import { useStore } from "../common/store";
import { StayAwake } from "../device/stay_awake";
import { Code, type Connection } from "../link/connection";
import { useFeed } from "../link/feed";
import { findBox } from "../link/scene";
import { operatorName, seatedAs, secret } from "../link/session";
import { NameDialog, NameRefused } from "./name_forms";
import { PostScreen } from "./post_screen";
import { claimSeat, forgetSeated, rememberSeated } from "./seat_claim";
import { LessonOver, TakeOver, TakingSeat, Unseated } from "./unseated";

/** A trainee's page: it takes the seat, keeps it across lost links and reloads, and gives it up. */
export function SeatPage({ connection }: { connection: Connection }) {
  const [claim, setClaim] = useState(() => claimSeat("unless-taken"));
  const [feed, { scene, joined, live, ending }] = useFeed(connection, "", claim);
  const rejected = useStore(connection.link).state === "rejected";
  const name = useStore(operatorName);
  const [dialog, setDialog] = useState<"name" | "leave">();
  const [left, setLeft] = useState(false);
  const box = scene && findBox(scene.description, scene.description.post);
  useEffect(() => {
    if (joined) rememberSeated(claim);
  }, [joined, claim]);

  const retake = () => {
    setLeft(false);
    setClaim(claimSeat("unless-taken"));
  };
  const takeOver = useCallback(() => setClaim(claimSeat("take-over")), []);
  const rename = (name: string) => {
    operatorName.set(name);
    feed.rename(name);
  };
  if (ending?.code === Code.invalidArgument) {
    return <NameRefused why={ending.message} onRename={rename} />;
  }
  if (ending?.code === Code.aborted) {
    const ousted = seatedAs.value !== "";
    return <TakeOver connection={connection} ousted={ousted} onTake={takeOver} onRetry={retake} />;
  }
  if (scene?.lesson && scene.attempt) {
    return <LessonOver lesson={scene.lesson} attempt={scene.attempt} />;
  }
  if (ending ?? rejected) return <Unseated ending={ending} left={left} onRetake={retake} />;
  if (!box) return <TakingSeat />;

  const leave = () => {
    setLeft(true);
    forgetSeated();
    feed.leave().catch(() => secret.set(""));
  };
  const close = () => setDialog(undefined);
  return (
    <>
      <StayAwake />
      <PostScreen
        feed={feed}
        scene={scene}
        box={box}
        live={live}
        firstTools={
          <IconButton
            icon="person"
            worded
            primary={!name}
            label={name || t("Your name", "Uw naam")}
            onClick={() => setDialog("name")}
          />
        }
        lastTools={
          <IconButton
            icon="leave"
            label={t("Leave the post", "Post verlaten")}
            onClick={() => setDialog("leave")}
          />
        }
      />
      {dialog === "name" && <NameDialog onRename={rename} onClose={close} />}
      {dialog === "leave" && (
        <Dialog
          title={t("Leave the post?", "De post verlaten?")}
          action={t("Leave", "Verlaten")}
          onConfirm={leave}
          onClose={close}
        >
          {t(
            "The exercise goes on. Where it has robots, one takes over from you.",
            "De oefening gaat door. Als ze robots heeft, neemt er een uw werk over.",
          )}
        </Dialog>
      )}
    </>
  );
}
