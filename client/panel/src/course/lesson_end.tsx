import "./course.css";

import { type Lesson, Lesson_Stage as Stage } from "@api/course";
import type { Attempt, Mark } from "@api/results";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import type { Connection } from "../link/connection";
import { circumstancesOf, Findings, FromInstructor, Verdict } from "../results/attempt";
import type { OpenReplay } from "../results/mistakes";
import { marksAreOurOwn } from "../results/words";
import { CardPager } from "./card_pager";
import { pageOf } from "./card_text";
import { CourseFailure } from "./course_failure";
import { closingCards } from "./reading";
import { useCourse } from "./store";

interface LessonEndProps {
  /** For the ideas. A seat's code is no longer good once its lesson has ended. */
  readonly connection?: Connection;
  readonly lesson: Lesson;
  readonly attempt: Attempt;
  readonly onReplay?: OpenReplay;
  /** The ways on. They stay in view. */
  readonly children: ComponentChildren;
}

/** How a lesson went, and something to think about. */
export function LessonEnd(props: LessonEndProps) {
  const { connection, lesson, attempt, onReplay, children } = props;
  const { course } = useCourse(connection);
  const cards = closingCards(attempt.exercise, lesson);
  const [index, setIndex] = useState(0);
  const { mark, mistakes, passed } = attempt;
  const findings = mistakes.length > 0 && <Findings attempt={attempt} onReplay={onReplay} />;
  // Findings that cost nothing, as on a tour, are not to push the cards out of view.
  const findingsFirst = !passed || !!mark?.deductions.length;
  return (
    <article class="record stack lesson-end">
      <section class="card stack">
        <div>
          <h2>{passed ? t("Well done", "Goed gedaan") : t("Not there yet", "Nog niet gelukt")}</h2>
          <p>
            <b>{say(lesson.title)}.</b> <span class="muted">{say(lesson.goal)}</span>
          </p>
          {attempt.fromTimeMs !== undefined && <p class="muted">{circumstancesOf(attempt)}</p>}
        </div>
        {mark && <Verdict attempt={attempt} mark={mark} />}
        {mark && <WentWell lesson={lesson} mark={mark} />}
      </section>
      <FromInstructor attempt={attempt} />
      {findingsFirst && findings}
      <CourseFailure />
      {cards.length > 0 && course && (
        <section class="lesson-card on-screen" aria-label={t("Cards", "Kaarten")}>
          <CardPager
            pages={cards.map((card) => pageOf(card, course))}
            index={index}
            onTurn={setIndex}
          />
        </section>
      )}
      {!findingsFirst && findings}
      <p class="muted">{marksAreOurOwn()}</p>
      <div class="ways-on on-screen">{children}</div>
    </article>
  );
}

function WentWell({ lesson, mark }: { lesson: Lesson; mark: Mark }) {
  const { steps, stepsRight, trains, dangerous, lostMs } = mark;
  // An experiment may end in its incident, which the mark does not count.
  const safe = dangerous === 0 && lesson.stage !== Stage.EXPERIMENT;
  const praise = [
    stepsRight > 0 &&
      t(`Steps right: ${stepsRight} of ${steps}`, `Stappen goed: ${stepsRight} van ${steps}`),
    trains > 0 && t(`Trains worked: ${trains}`, `Treinen afgehandeld: ${trains}`),
    safe && t("Nobody was in danger", "Niemand liep gevaar"),
    trains > 0 && lostMs === 0n && t("No train stood waiting", "Geen trein stond te wachten"),
  ].filter((text) => text !== false);
  const title = t("What went well", "Wat goed ging");
  return praise.length === 0 ? null : (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul class="went-well">
        {praise.map((text) => (
          <li key={text}>
            <Icon name="tick" />
            {text}
          </li>
        ))}
      </ul>
    </section>
  );
}
