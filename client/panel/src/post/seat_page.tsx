import { useEffect, useState } from "preact/hooks";

import { elementsAt } from "../apparatus/cabinets";
import { Dialog } from "../common/dialog";
import { Problem } from "../common/forms";
import { useTitle } from "../common/hooks";
import { IconButton } from "../common/icon";
import { say, t } from "../common/language";
import { headingOf } from "../common/names";
import { Header, LinkLost, PromptPage } from "../common/page";
import { useStore } from "../common/store";
import { Code, type Connection } from "../link/connection";
import { type FeedState, useFeed } from "../link/feed";
import { findBox } from "../link/scene";
import { newClaim, operatorName, seatedAs, secret } from "../link/session";
import { allowSound, sound, soundAllowed } from "../sound/sounds";
import { coachWanted, useHint } from "./coach";
import { Help } from "./help";
import { NameDialog, NameRefused } from "./name_forms";
import { PostView } from "./post_view";

/** A trainee's page: it takes the seat, keeps it across lost links and reloads, and gives it up. */
export function SeatPage({ connection }: { connection: Connection }) {
  const [claim, setClaim] = useState(newClaim);
  const [feed, { scene, joined, live, ending }] = useFeed(connection, "", claim);
  const rejected = useStore(connection.link).state === "rejected";
  const [dialog, setDialog] = useState<"name" | "help" | "leave">();
  const [left, setLeft] = useState(false);
  const coaching = useStore(coachWanted) === "on";
  const hint = useHint(connection, live && coaching && !!scene?.clock?.coaching, scene?.seq);
  const box = scene && findBox(scene.description, scene.description.post);
  useTitle(box ? `${say(box.station.title)} ${say(box.post.title)}` : "");
  useEffect(() => {
    if (joined) seatedAs.set(claim.clientId);
  }, [joined, claim]);

  const retake = () => {
    seatedAs.set("");
    setLeft(false);
    setClaim(newClaim());
  };
  const rename = (name: string) => {
    operatorName.set(name);
    setClaim(newClaim());
  };
  if (ending?.code === Code.invalidArgument) {
    return <NameRefused why={ending.message} onRename={rename} />;
  }
  if (ending ?? rejected) return <Unseated ending={ending} left={left} onRetake={retake} />;
  if (!box) return <PromptPage title={t("Taking your seat…", "U neemt uw post in…")} />;

  const leave = () => {
    setLeft(true);
    feed.leave().catch(() => secret.set(""));
  };
  const close = () => setDialog(undefined);
  return (
    <>
      <Header {...headingOf(box)} scene={scene}>
        <IconButton
          icon="person"
          worded
          primary={!claim.name}
          label={claim.name || t("Your name", "Uw naam")}
          onClick={() => setDialog("name")}
        />
        {scene.clock?.coaching && (
          <IconButton
            icon="coach"
            worded
            label="Coach"
            pressed={coaching}
            onClick={() => coachWanted.set(coaching ? "off" : "on")}
          />
        )}
        <SoundButton />
        <IconButton icon="help" label={t("Help", "Uitleg")} onClick={() => setDialog("help")} />
        <IconButton
          icon="leave"
          label={t("Leave the post", "Post verlaten")}
          onClick={() => setDialog("leave")}
        />
      </Header>
      {!live && <LinkLost />}
      <main class="fills-screen">
        <PostView
          scene={scene}
          box={box}
          feed={live ? feed : undefined}
          hint={hint}
          unprompted={!coaching}
        />
      </main>
      {dialog === "name" && <NameDialog onRename={rename} onClose={close} />}
      {dialog === "help" && (
        <Help
          description={scene.description}
          elements={elementsAt(box.station, box.post.name)}
          onClose={close}
        />
      )}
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

function SoundButton() {
  const on = useStore(sound) === "on";
  const allowed = useStore(soundAllowed);
  useEffect(() => {
    const events = ["click", "keyup"];
    for (const event of events) addEventListener(event, allowSound);
    return () => events.forEach((event) => removeEventListener(event, allowSound));
  }, []);
  const heard = on && allowed;
  const label = heard ? t("Mute the bells", "Geluid uit") : t("Sound on", "Geluid aan");
  return (
    <IconButton
      icon={heard ? "sound" : "mute"}
      label={label}
      onClick={() => sound.set(heard ? "off" : "on")}
    />
  );
}

interface UnseatedProps {
  readonly ending: FeedState["ending"];
  readonly left: boolean;
  readonly onRetake: () => void;
}

function Unseated({ ending, left, onRetake }: UnseatedProps) {
  const code = ending?.code ?? Code.unauthenticated;
  const reasons: Partial<Record<number, string>> = {
    [Code.ok]: left
      ? t("You have left the post", "U hebt de post verlaten")
      : t("The exercise has ended", "De oefening is afgelopen"),
    [Code.aborted]: t(
      "The post has been taken over, or freed",
      "De post is overgenomen of vrijgemaakt",
    ),
    [Code.unauthenticated]: t("Your code is no longer valid", "Uw code is niet meer geldig"),
  };
  const over = code === Code.unauthenticated || (code === Code.ok && !left);
  return (
    <PromptPage
      title={reasons[code] ?? t("The post cannot be taken", "De post kan niet worden ingenomen")}
    >
      {!reasons[code] && <Problem text={ending?.message} />}
      <div class="row">
        {!over && (
          <button type="button" class="button primary" onClick={onRetake}>
            {t("Take the post again", "Post opnieuw innemen")}
          </button>
        )}
        <button type="button" class="button" onClick={() => secret.set("")}>
          {t("Use another code", "Andere code gebruiken")}
        </button>
      </div>
    </PromptPage>
  );
}
