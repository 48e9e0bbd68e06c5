import type { Attempt, Mark } from "@api/results";
import type { ComponentChildren } from "preact";

import { Icon } from "../common/icon";
import { dateAndTime, say, t } from "../common/language";
import { timeOfDay } from "../common/names";
import { MistakeItem, type OpenReplay } from "./mistakes";
import { ReviewList } from "./reviews";
import { lessonName, sentence, verdictOf } from "./words";

interface AttemptViewProps {
  readonly attempt: Attempt;
  readonly onReplay: OpenReplay;
  /** What can be done next; it stands below the mark. */
  readonly actions?: ComponentChildren;
  readonly reviewForm?: ComponentChildren;
}

/** One attempt in full: the mark and why, what the instructor said, and the findings. */
export function AttemptView({ attempt, onReplay, actions, reviewForm }: AttemptViewProps) {
  const { mark } = attempt;
  if (!mark) return null;
  return (
    <>
      <section class="card stack">
        <div>
          <h3>{lessonName(attempt)}</h3>
          <p class="muted">{circumstancesOf(attempt)}</p>
        </div>
        <Verdict attempt={attempt} mark={mark} />
        <Measures mark={mark} />
        {actions}
      </section>
      <FromInstructor attempt={attempt} reviewForm={reviewForm} />
      <Findings attempt={attempt} onReplay={onReplay} />
    </>
  );
}

export function FromInstructor({
  attempt: { reviews },
  reviewForm,
}: Pick<AttemptViewProps, "attempt" | "reviewForm">) {
  return reviews.length === 0 && !reviewForm ? null : (
    <section class={reviews.length > 0 ? "stack" : "stack on-screen"}>
      <h3>{t("From the instructor", "Van de instructeur")}</h3>
      {reviews.length > 0 && <ReviewList reviews={reviews} />}
      {reviewForm}
    </section>
  );
}

export function Findings({ attempt, onReplay }: { attempt: Attempt; onReplay?: OpenReplay }) {
  const { mark, mistakes } = attempt;
  const unlisted = mark ? mark.dangerous + mark.faults + mark.untidy - mistakes.length : 0;
  return (
    <section aria-label={t("Findings", "Bevindingen")}>
      <h3>{t("Findings", "Bevindingen")}</h3>
      {mistakes.length === 0 && <p class="muted">{t("There are none.", "Er zijn er geen.")}</p>}
      <ol>
        {mistakes.map((mistake, index) => (
          <MistakeItem
            key={index}
            mistake={mistake}
            onReplay={onReplay && (() => onReplay(attempt.exercise, mistake))}
          />
        ))}
      </ol>
      {unlisted > 0 && (
        <p class="muted">{t(`And ${unlisted} more.`, `En nog ${unlisted} andere.`)}</p>
      )}
    </section>
  );
}

/** When and where it was worked. */
export function circumstancesOf({ endedMs, posts, fromTimeMs }: Attempt): string {
  const from = fromTimeMs === undefined ? "" : timeOfDay(fromTimeMs, "seconds");
  return [
    dateAndTime(endedMs),
    ...posts.map(({ title }) => say(title)),
    ...(from ? [t(`tried again from ${from}`, `opnieuw vanaf ${from}`)] : []),
  ].join(" · ");
}

export function Verdict({
  attempt: { passed, overruled },
  mark,
}: {
  attempt: Attempt;
  mark: Mark;
}) {
  const first = verdictOf(mark.passed).toLowerCase();
  return (
    <div class="attempt-verdict">
      <p role="status" data-passed={passed}>
        <b>
          <Icon name={passed ? "tick" : "close"} />
          {verdictOf(passed)}
        </b>{" "}
        {t(`${mark.points} of 100 points`, `${mark.points} van 100 punten`)}
      </p>
      <div class="stack">
        {overruled && (
          <b>
            {t(
              `This is the instructor's decision. The trainer's own mark was “${first}”:`,
              `Dit is het besluit van de instructeur. De trainer zelf kwam op “${first}”:`,
            )}
          </b>
        )}
        <ul>
          {mark.reasons.map((reason, index) => (
            <li key={index}>{sentence(reason)}.</li>
          ))}
        </ul>
        <ul class="muted">
          {mark.deductions.map((deduction, index) => (
            <li key={index}>{sentence(deduction)}</li>
          ))}
        </ul>
      </div>
    </div>
  );
}

function Measures({ mark }: { mark: Mark }) {
  const seconds = Math.round(Number(mark.lostMs) / 1000);
  const measures = [
    [t("Steps right", "Stappen goed"), `${mark.stepsRight} ${t("of", "van")} ${mark.steps}`],
    [t("Trains", "Treinen"), mark.trains],
    [t("Time lost", "Tijd verloren"), `${Math.floor(seconds / 60)} min ${seconds % 60} s`],
    [t("Coach used", "Coach gebruikt"), mark.hints ? `${mark.hints} × 10 min` : t("no", "nee")],
  ] as const;
  return (
    <dl class="attempt-measures">
      {measures.map(([name, value]) => (
        <div key={name}>
          <dt class="muted">{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
