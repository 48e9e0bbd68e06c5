import type { Crew } from "@api/class";

import { namesInWords, postTitle } from "../common/crews";
import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { useStore } from "../common/store";
import { coachWanted } from "../post/coach";
import type { DeskContext, OwnPlace } from "./desk";
import { PersonalChoices } from "./personal";
import { onSingleClick } from "./single_click";

interface BriefingProps {
  readonly context: DeskContext;
  readonly place: OwnPlace;
  /** Whether the lesson has the coach. */
  readonly coached: boolean;
  readonly onReady: (ready: boolean) => void;
  readonly onLook: () => void;
}

/** Before the clock starts: what the lesson is about, who works where, and who is still awaited. */
export function Briefing({ context, place, coached, onReady, onLook }: BriefingProps) {
  const { crew, member } = place;
  return (
    <>
      <div class="trainee-card card">
        <h2>{say(crew.title)}</h2>
        {crew.examination && (
          <p>
            <span class="badge">{t("Examination", "Examen")}</span>{" "}
            {t(
              "There is no coach, and no second try unless your instructor grants one.",
              "Er is geen coach, en geen herkansing tenzij uw instructeur die toekent.",
            )}
          </p>
        )}
        <p class="own-post">
          <span class="muted">
            {member.looksOn ? t("You look on at", "U kijkt mee bij") : t("Your post", "Uw post")}
          </span>
          <b>{postTitle(crew, member.post)}</b>
        </p>
        {say(crew.about) && (
          <div>
            <p class="muted">{t("About the lesson", "Over de les")}</p>
            <p>{say(crew.about)}</p>
          </div>
        )}
        {crew.members.length > 1 && <CrewList crew={crew} readiness />}
        {coached && !member.looksOn && <CoachChoice />}
        <fieldset class="row ready-buttons" disabled={!context.live}>
          {!member.looksOn && <ReadyButton ready={member.ready} onReady={onReady} />}
          <button type="button" class="button" onClick={onLook}>
            {t("Look at the post", "De post bekijken")}
          </button>
        </fieldset>
        <p role="status">{whatIsAwaited(place)}</p>
      </div>
      <PersonalChoices context={context} />
    </>
  );
}

/** The first advice comes as the clock starts, so this is the last moment to decline it for free. */
function CoachChoice() {
  const wanted = useStore(coachWanted) === "on";
  return (
    <label class="coach-choice">
      <input
        type="checkbox"
        checked={wanted}
        onChange={() => coachWanted.set(wanted ? "off" : "on")}
      />
      <span>
        {t("Let the coach show me each step.", "Laat de coach mij elke stap wijzen.")}{" "}
        <span class="muted">
          {t(
            "By the usual marking that costs a few points. You can switch it off here, or at your post.",
            "Bij de gewone beoordeling kost dat een paar punten. U kunt hem hier uitzetten, of op uw post.",
          )}
        </span>
      </span>
    </label>
  );
}

export function ReadyButton({
  ready,
  onReady,
}: {
  ready: boolean;
  onReady: (is: boolean) => void;
}) {
  return (
    <button
      type="button"
      class={ready ? "button" : "button primary"}
      onClick={onSingleClick(() => onReady(!ready))}
    >
      {ready ? t("Not ready yet", "Nog niet gereed") : t("I am ready", "Ik ben gereed")}
    </button>
  );
}

export function whatIsAwaited({ crew, member }: OwnPlace): string {
  const awaited = crew.members.filter(({ looksOn, ready }) => !looksOn && !ready);
  if (crew.onInstructorsWord || awaited.length === 0)
    return t("Your instructor starts the clock.", "Uw instructeur start de klok.");
  if (!awaited.includes(member))
    return t(`Waiting for ${namesInWords(awaited)}.`, `Wachten op ${namesInWords(awaited)}.`);
  return awaited.length === 1
    ? t("The clock starts when you are ready.", "De klok start zodra u gereed bent.")
    : t("The clock starts when the crew is ready.", "De klok start zodra de ploeg gereed is.");
}

export function CrewList({ crew, readiness }: { crew: Crew; readiness?: boolean }) {
  return (
    <ul class="crew-list" aria-label={t("Your crew", "Uw ploeg")}>
      {crew.members.map(({ trainee, name, post, looksOn, ready }) => (
        <li key={trainee}>
          <span class="grow">
            <b>{name}</b> <span class="muted">{postTitle(crew, post)}</span>
          </span>
          {looksOn && <span class="muted">{t("looks on", "kijkt mee")}</span>}
          {!looksOn && readiness && (
            <span data-ready={ready}>
              {ready && <Icon name="tick" />}
              {ready ? t("ready", "gereed") : t("not ready", "niet gereed")}
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}
