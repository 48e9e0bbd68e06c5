import { useEffect, useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { Problem } from "../common/forms";
import { IconButton } from "../common/icon";
import { t } from "../common/language";
import { PromptPage } from "../common/page";
import { useStore } from "../common/store";
import { Code, type Connection } from "../link/connection";
import { type FeedState, useFeed } from "../link/feed";
import { findBox } from "../link/scene";
import { newClaim, operatorName, seatedAs, secret } from "../link/session";
import { NameDialog, NameRefused } from "./name_forms";
import { PostScreen } from "./post_screen";

/** A trainee's page: it takes the seat, keeps it across lost links and reloads, and gives it up. */
export function SeatPage({ connection }: { connection: Connection }) {
  const [claim, setClaim] = useState(newClaim);
  const [feed, { scene, joined, live, ending }] = useFeed(connection, "", claim);
  const rejected = useStore(connection.link).state === "rejected";
  const [dialog, setDialog] = useState<"name" | "leave">();
  const [left, setLeft] = useState(false);
  const box = scene && findBox(scene.description, scene.description.post);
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
      <PostScreen
        feed={feed}
        scene={scene}
        box={box}
        live={live}
        firstTools={
          <IconButton
            icon="person"
            worded
            primary={!claim.name}
            label={claim.name || t("Your name", "Uw naam")}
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
