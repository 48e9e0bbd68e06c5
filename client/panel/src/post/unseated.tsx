// What a seat's page says while it does not have the seat.
import type { Lesson } from "@api/course";
import type { Attempt } from "@api/results";
import { type Seat, Seat_Holder } from "@api/view";
import { useLayoutEffect, useState } from "preact/hooks";

import { Problem } from "../common/forms";
import { t } from "../common/language";
import { boxName, UNNAMED } from "../common/names";
import { Header, PromptPage } from "../common/page";
import { useStore } from "../common/store";
import { LessonEnd } from "../course/lesson_end";
import { Code, type Connection } from "../link/connection";
import { type FeedState, useFeed } from "../link/feed";
import { findBox, isTaken } from "../link/scene";
import { secret } from "../link/session";

export const TakingSeat = () => (
  <PromptPage title={t("Taking your seat…", "U neemt uw post in…")} />
);

interface TakeOverProps {
  readonly connection: Connection;
  /** Whether this page had the seat, and lost it. */
  readonly ousted: boolean;
  readonly onTake: () => void;
  /** Starts afresh, when it could not be seen who has the seat. */
  readonly onRetry: () => void;
}

/** Says who has the seat, and asks before taking it. A newcomer who finds it free is not asked. */
export function TakeOver({ connection, ousted, onTake, onRetry }: TakeOverProps) {
  const [, { scene, ending }] = useFeed(connection, "");
  const rejected = useStore(connection.link).state === "rejected";
  const seat = scene?.seats.find(({ post }) => post === scene.description.post);
  const holder = seat && isTaken(seat) ? seat : undefined;
  // A question that was left open must not take the seat by itself when that falls free.
  const [asking, setAsking] = useState(ousted);
  useLayoutEffect(() => {
    if (holder) setAsking(true);
    else if (seat && !asking) onTake();
  }, [seat, holder, asking, onTake]);

  if (ending ?? rejected) return <Unseated ending={ending} left={false} onRetake={onRetry} />;
  const box = scene && findBox(scene.description, scene.description.post);
  if (!box || !asking) return <TakingSeat />;
  const words = ousted
    ? {
        title: t("The post has been taken over, or freed", "De post is overgenomen of vrijgemaakt"),
        action: t("Take the post again", "Post opnieuw innemen"),
      }
    : holder
      ? {
          title: t("This post is taken", "Deze post is bezet"),
          action: t("Take over", "Overnemen"),
        }
      : {
          title: t("This post is free now", "Deze post is nu vrij"),
          action: t("Take the post", "Post innemen"),
        };
  return (
    <PromptPage title={words.title}>
      <p class="muted">{boxName(box)}</p>
      {holder && <Holder seat={holder} />}
      <Choices action={words.action} onAction={onTake} />
    </PromptPage>
  );
}

function Holder({ seat: { name, holder } }: { seat: Seat }) {
  const who =
    name === UNNAMED
      ? t("Somebody who has given no name", "Iemand die geen naam heeft opgegeven")
      : name === "instructor"
        ? t("The instructor", "De instructeur")
        : name;
  return (
    <p class="holder" role="status">
      <bdi>
        <b>{who}</b>
      </bdi>{" "}
      {holder === Seat_Holder.PERSON_AWAY
        ? t(
            "has this post, but has lost the link and may come back.",
            "heeft deze post, maar is de verbinding kwijt en komt misschien terug.",
          )
        : t(
            "is working this post, and has to leave it if you take it.",
            "bedient deze post, en moet die verlaten als u hem inneemt.",
          )}
    </p>
  );
}

interface UnseatedProps {
  readonly ending: FeedState["ending"];
  readonly left: boolean;
  readonly onRetake: () => void;
}

export function Unseated({ ending, left, onRetake }: UnseatedProps) {
  const code = ending?.code ?? Code.unauthenticated;
  const reasons: Partial<Record<number, string>> = {
    [Code.ok]: left
      ? t("You have left the post", "U hebt de post verlaten")
      : t("The exercise has ended", "De oefening is afgelopen"),
    [Code.unauthenticated]: t("Your code is no longer valid", "Uw code is niet meer geldig"),
  };
  const over = code === Code.unauthenticated || (code === Code.ok && !left);
  return (
    <PromptPage
      title={reasons[code] ?? t("The post cannot be taken", "De post kan niet worden ingenomen")}
    >
      {!reasons[code] && <Problem text={ending?.message} />}
      <Choices
        action={over ? "" : t("Take the post again", "Post opnieuw innemen")}
        onAction={onRetake}
      />
    </PromptPage>
  );
}

interface LessonOverProps {
  readonly lesson: Lesson;
  readonly attempt: Attempt;
}

/** Trying again and going on need a class, which a seat's code does not have. */
export function LessonOver({ lesson, attempt }: LessonOverProps) {
  return (
    <>
      <Header title="Seinhuis" />
      <main>
        <LessonEnd lesson={lesson} attempt={attempt}>
          <Choices />
        </LessonEnd>
      </main>
    </>
  );
}

function Choices({ action, onAction }: { action?: string; onAction?: () => void }) {
  return (
    <div class="row">
      {action && (
        <button type="button" class="button primary" onClick={onAction}>
          {action}
        </button>
      )}
      <button type="button" class="button" onClick={() => secret.set("")}>
        {t("Use another code", "Andere code gebruiken")}
      </button>
    </div>
  );
}
