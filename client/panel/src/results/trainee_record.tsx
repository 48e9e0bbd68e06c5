import type { Attempt, Experience, TraineeResults } from "@api/results";

import { say, t } from "../common/language";
import { groupBy } from "../common/lists";
import { AttemptView, circumstancesOf } from "./attempt";
import { MarkButton, MarkLegend } from "./mark_button";
import { CommonMistakes, type OpenReplay } from "./mistakes";
import { openRecord } from "./position";
import { ReviewForm, ReviewList } from "./reviews";
import { Sheet, type Subject, useResults, type WayBack } from "./sheet";
import { attemptsInWords, dayName, lessonName, sentence, timesInWords } from "./words";

interface TraineeRecordProps {
  readonly subject: Subject;
  /** The id of the exercise whose attempt is open, if one is. */
  readonly attempt: string | undefined;
  /** Leads out of this trainee's record. */
  readonly back: WayBack;
  /** Only the instructor may review. */
  readonly reviewing?: boolean;
  readonly onReplay: OpenReplay;
}

/** One person's record, or one attempt of it. */
export function TraineeRecord({
  subject,
  back,
  reviewing,
  onReplay,
  ...props
}: TraineeRecordProps) {
  const results = useResults(subject);
  const person = results.value?.trainees[0];
  const attempt = person?.attempts.find(({ exercise }) => exercise === props.attempt);
  const toAttempts = {
    label: t("All attempts", "Alle pogingen"),
    onClick: () => openRecord({ trainee: subject.trainee }),
  };
  return (
    <Sheet
      subject={subject}
      results={results}
      title={person?.name}
      back={attempt ? toAttempts : back}
    >
      {person && !attempt && <Overview person={person} onReplay={onReplay} />}
      {attempt && (
        <AttemptView
          key={attempt.exercise}
          attempt={attempt}
          onReplay={onReplay}
          reviewForm={
            reviewing && (
              <ReviewForm subject={subject} attempt={attempt} onReviewed={results.askAgain} />
            )
          }
        />
      )}
    </Sheet>
  );
}

function Overview({ person, onReplay }: { person: TraineeResults; onReplay: OpenReplay }) {
  const { attempts } = person;
  if (attempts.length === 0)
    return <p>{t("There are no marks yet.", "Er zijn nog geen resultaten.")}</p>;
  const passed = attempts.filter((attempt) => attempt.passed).length;
  return (
    <>
      <p>
        {attemptsInWords(attempts.length)}, {t(`${passed} passed`, `${passed} voldoende`)}.
      </p>
      <MarksByLesson attempts={attempts} />
      <MarkLegend attempts={attempts} />
      <div class="experiences">
        <Worked title={t("Posts worked", "Bediende posten")} items={person.posts} />
        <Worked title={t("Routes worked", "Gereden rijwegen")} items={person.routes} />
        <Worked title={t("Failures met", "Meegemaakte storingen")} items={person.failures} />
      </div>
      <CommonMistakes
        title={t("What keeps going wrong", "Wat steeds misgaat")}
        mistakes={person.recurring}
        attempts={attempts}
        tallyOf={({ times, attempts }) => `${timesInWords(times)} in ${attemptsInWords(attempts)}`}
        none={t("No mistake was made twice.", "Geen fout is twee keer gemaakt.")}
        onReplay={onReplay}
      />
      <section aria-label={t("Attempts", "Pogingen")}>
        <h3>{t("Attempts", "Pogingen")}</h3>
        <ol>
          {attempts.toReversed().map((attempt) => (
            <AttemptItem key={attempt.exercise} attempt={attempt} />
          ))}
        </ol>
      </section>
    </>
  );
}

const show = ({ trainee, exercise }: Attempt) => openRecord({ trainee, attempt: exercise });

function MarksByLesson({ attempts }: { attempts: readonly Attempt[] }) {
  return (
    <dl class="marks-by-lesson">
      {[...groupBy(attempts, lessonName)].map(([lesson, tries]) => (
        <div key={lesson}>
          <dt>{lesson}</dt>
          <dd>
            {tries.map((attempt) => (
              <MarkButton
                key={attempt.exercise}
                attempt={attempt}
                caption={dayName(attempt.day)}
                onClick={() => show(attempt)}
              />
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Worked({ title, items }: { title: string; items: readonly Experience[] }) {
  return (
    <section class="card" aria-label={title}>
      <h3>{title}</h3>
      {items.length === 0 && <p class="muted">{t("None yet.", "Nog geen.")}</p>}
      <ul>
        {items.map(({ title, attempts }, index) => (
          <li key={index}>
            <span class="grow">{say(title)}</span>
            <span class="muted" title={attemptsInWords(attempts)}>
              {attempts}×
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}

function AttemptItem({ attempt }: { attempt: Attempt }) {
  return (
    <li class="attempt-item">
      <MarkButton attempt={attempt} onClick={() => show(attempt)} />
      <div class="grow">
        <button type="button" class="record-link" onClick={() => show(attempt)}>
          {lessonName(attempt)}
        </button>
        <p class="muted">{circumstancesOf(attempt)}</p>
        <p>{attempt.mark?.reasons.map((reason) => `${sentence(reason)}.`).join(" ")}</p>
        <ReviewList reviews={attempt.reviews} />
      </div>
    </li>
  );
}
