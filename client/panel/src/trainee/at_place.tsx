import { Crew_Phase as Phase } from "@api/class";
import { PostMessage_Kind } from "@api/view";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { Problem } from "../common/forms";
import { say, t } from "../common/language";
import { Code } from "../link/connection";
import { findBox, type Scene } from "../link/scene";
import { type Pacing, pacingOf, useStillWhileReading } from "../post/pace";
import { PostScreen } from "../post/post_screen";
import { allowSound } from "../sound/output";
import { Briefing, CrewList, ReadyButton, whatIsAwaited } from "./briefing";
import type { DeskContext, OwnPlace } from "./desk";
import { Frame, useCourseOpen, useReadingRecord } from "./frame";
import { OwnCourse } from "./own_course";
import { PersonalTools } from "./personal";
import { type TraineeSeat, useSeat } from "./seat";

interface AtPlaceProps {
  readonly context: DeskContext;
  readonly place: OwnPlace;
}

/**
 * A place in an exercise that has not ended. The seat is taken at once and kept whatever is shown, so
 * that no robot has it when the clock starts.
 */
export function AtPlace({ context, place }: AtPlaceProps) {
  const { desk, change } = context;
  const { crew, member } = place;
  const seat = useSeat(context.connection, place);
  const reading = useReadingRecord(context);
  const courseOpen = useCourseOpen(context);
  const [looking, setLooking] = useState(false);
  const [asking, setAsking] = useState<"hand-in" | "again">();
  const { scene } = seat;
  const box = scene && !seat.ending && findBox(scene.description, member.post);
  const gettingReady = crew.phase === Phase.GETTING_READY;
  const inClass = { examination: crew.examination, gettingReady };
  const setReady = (ready: boolean) => {
    allowSound(); // The first bell may ring before the post has had a click.
    if (ready && seat.watching) seat.take();
    change({ case: "ready", value: ready });
  };
  // A lesson's own cards take the place of the briefing, for the post that it is about.
  const hasCards = crew.courseLesson?.post === member.post && !member.looksOn;
  const briefed = gettingReady && !hasCards;

  if (reading || courseOpen || !box || (briefed && !looking)) {
    const said = scene?.messages.findLast(({ kind }) => kind === PostMessage_Kind.INSTRUCTOR);
    return (
      <>
        {box && seat.live && !seat.watching && (
          <StillClock pacing={pacingOf(seat.feed, scene, inClass)} scene={scene} />
        )}
        <Frame context={context} message={said && say(said.text)}>
          {courseOpen ? (
            <OwnCourse context={context} />
          ) : briefed ? (
            <Briefing
              context={context}
              place={place}
              coached={!!scene?.clock?.coaching}
              onReady={setReady}
              onLook={() => setLooking(true)}
            />
          ) : (
            <NotSeated ending={seat.ending} />
          )}
        </Frame>
      </>
    );
  }

  const awaited = gettingReady && hasCards && !member.ready;
  const lookingOn = awaited ? undefined : gettingReady ? (
    <Note text={whatIsAwaited(place)}>
      {!member.looksOn && <ReadyButton ready={member.ready} onReady={setReady} />}
      {briefed && (
        <button type="button" class="button" onClick={() => setLooking(false)}>
          {t("About the lesson", "Over de les")}
        </button>
      )}
    </Note>
  ) : (
    seat.watching && <WhyWatching place={place} seat={seat} />
  );
  const close = () => setAsking(undefined);
  const tools = (
    <>
      {desk.mayHandIn && !crew.courseLesson && (
        <button type="button" class="button primary hand-in" onClick={() => setAsking("hand-in")}>
          {t("Hand in", "Inleveren")}
        </button>
      )}
      <PersonalTools context={context}>
        <h3>{say(crew.title)}</h3>
        {crew.members.length > 1 && <CrewList crew={crew} />}
        {desk.mayTryAgain && (
          <button type="button" class="button" onClick={() => setAsking("again")}>
            {t("Start again", "Opnieuw beginnen")}
          </button>
        )}
      </PersonalTools>
    </>
  );
  return (
    <>
      <PostScreen
        feed={seat.feed}
        scene={scene}
        box={box}
        live={seat.live}
        firstTools={tools}
        lookingOn={lookingOn}
        inClass={{ ...inClass, onReady: awaited ? () => setReady(true) : undefined }}
      />
      {asking === "hand-in" && (
        <Dialog
          title={t("Hand in?", "Inleveren?")}
          action={t("Hand in", "Inleveren")}
          onConfirm={() => change({ case: "handIn", value: true })}
          onClose={close}
        >
          {crew.members.length > 1
            ? t(
                "This ends the exercise for your whole crew, and each of you gets a mark.",
                "De oefening eindigt dan voor uw hele ploeg, en ieder krijgt een beoordeling.",
              )
            : t(
                "This ends the exercise, and you get your mark.",
                "De oefening eindigt dan, en u krijgt uw beoordeling.",
              )}
        </Dialog>
      )}
      {asking === "again" && (
        <Dialog
          title={t("Start again?", "Opnieuw beginnen?")}
          action={t("Start again", "Opnieuw beginnen")}
          onConfirm={() => change({ case: "tryAgain", value: true })}
          onClose={close}
        >
          {t(
            "This attempt stays in your record. If it is not finished, it does not pass.",
            "Deze poging blijft bij uw resultaten staan. Is ze niet af, dan is ze onvoldoende.",
          )}
        </Dialog>
      )}
    </>
  );
}

/** Somebody alone with robots misses no train while they read the course or their record. */
function StillClock({ pacing, scene }: { pacing: Pacing; scene: Scene }) {
  useStillWhileReading(pacing, scene, true);
  return null;
}

function NotSeated({ ending }: Pick<TraineeSeat, "ending">) {
  // These endings come just before the desk tells of a new place or of the mark, or the entrance
  // of a code that does not work.
  const expected: readonly number[] = [
    Code.ok,
    Code.aborted,
    Code.failedPrecondition,
    Code.unauthenticated,
  ];
  return (
    <div class="trainee-card card centred">
      <h2>
        {ending?.code === Code.ok
          ? t("The exercise has ended…", "De oefening is afgelopen…")
          : t("Taking your seat…", "U neemt uw post in…")}
      </h2>
      {ending && !expected.includes(ending.code) && <Problem text={ending.message} />}
    </div>
  );
}

function WhyWatching({ place: { member }, seat }: { place: OwnPlace; seat: TraineeSeat }) {
  const { worker } = seat;
  const who = worker && t(`${worker} works this post.`, `${worker} bedient deze post.`);
  if (member.looksOn)
    return <Note text={`${t("You are looking on.", "U kijkt mee.")} ${who ?? ""}`} />;
  const elsewhere = t(
    "You are working this post in another tab or on another device.",
    "U bedient deze post in een ander tabblad of op een ander apparaat.",
  );
  const unworked = t("You are not working your post.", "U bedient uw post nu niet.");
  return (
    <Note text={worker === member.name ? elsewhere : (who ?? unworked)}>
      <button type="button" class="button primary" onClick={seat.take}>
        {t("Work here", "Hier bedienen")}
      </button>
    </Note>
  );
}

function Note({ text, children }: { text: string; children?: ComponentChildren }) {
  return (
    <div class="post-note row middle">
      <p role="status">{text}</p>
      {children}
    </div>
  );
}
