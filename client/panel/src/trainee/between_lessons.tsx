import type { Crew, Desk } from "@api/class";

import { say, t } from "../common/language";
import { AttemptView } from "../results/attempt";
import { openOwnReplay } from "../results/own_record";
import { marksAreOurOwn } from "../results/words";
import { type DeskContext, placeOf } from "./desk";
import { PersonalChoices } from "./personal";

const followsByItself = () =>
  t(
    "When your instructor gives you a lesson, it appears here by itself.",
    "Zodra uw instructeur u een les geeft, verschijnt die hier vanzelf.",
  );

const barredWords = () =>
  t(
    "The class is taking an examination that you have already taken. Only your instructor can grant a second try.",
    "De klas legt een examen af dat u al hebt gedaan. Alleen uw instructeur kan een herkansing toekennen.",
  );

export function whatComesNext({ barred, mayChoose }: Desk): string {
  if (barred) return barredWords();
  return mayChoose
    ? t(
        "You can choose your next lesson under “Course”.",
        "Onder “Cursus” kiest u uw volgende les.",
      )
    : followsByItself();
}

export function Waiting({ context }: { context: DeskContext }) {
  const { desk, trainee } = context;
  return (
    <div class="trainee-card card centred">
      <img src="icon.svg" alt="" width="72" height="72" />
      <h2>{t(`Welcome, ${trainee.name}`, `Welkom, ${trainee.name}`)}</h2>
      <p role="status">{whatComesNext(desk)}</p>
      <PersonalChoices context={context} />
    </div>
  );
}

/** The exercise has ended: the mark, for somebody who took part. */
export function Marked({ context, crew }: { context: DeskContext; crew: Crew }) {
  const { desk, trainee, live, change } = context;
  const next = (
    <div class="row middle on-screen">
      {desk.mayTryAgain && (
        <button
          type="button"
          class="button primary"
          disabled={!live}
          onClick={() => change({ case: "tryAgain", value: true })}
        >
          {t("Try again", "Opnieuw proberen")}
        </button>
      )}
      <p class="muted">{whatComesNext(desk)}</p>
    </div>
  );
  if (!desk.attempt) {
    return (
      <div class="trainee-card card centred">
        <h2>{say(crew.title)}</h2>
        <p role="status">
          {placeOf(desk)?.member.looksOn
            ? t(
                "This has ended. You looked on, so you have no mark.",
                "Dit is afgelopen. U keek mee, dus u krijgt geen beoordeling.",
              )
            : t(
                "This has ended before anything was done or due at your post, so there was nothing to mark.",
                "Dit is afgelopen voordat er op uw post iets gedaan of te doen was, dus er viel niets te beoordelen.",
              )}
        </p>
        {next}
        <PersonalChoices context={context} />
      </div>
    );
  }
  return (
    <article class="record stack">
      <div class="row middle spread">
        <h2>{trainee.name}</h2>
        <div class="on-screen">
          <PersonalChoices context={context} />
        </div>
      </div>
      <AttemptView attempt={desk.attempt} onReplay={openOwnReplay(trainee)} actions={next} />
      <p class="muted">{marksAreOurOwn()}</p>
    </article>
  );
}
