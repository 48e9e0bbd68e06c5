// What stands on a lesson's cards.
import type { Card, Course, Lesson, Lesson_Help, Question } from "@api/course";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { sortBy } from "../common/lists";
import { Paragraphs } from "../common/paragraphs";
import { sentence } from "../results/words";
import { CourseFailure } from "./course_failure";
import type { Slip } from "./reading";
import { ideaNamed } from "./store";
import { helpInWords, stageName } from "./words";

/** A card as it is shown, with what it points at. */
export interface Page extends Partial<Pick<Card, "elements" | "area">> {
  readonly title: string;
  readonly body: ComponentChildren;
}

function Goal({ lesson }: { lesson: Lesson }) {
  return (
    <p class="card-goal">
      <b>{t("Your goal", "Uw doel")}</b> {say(lesson.goal)}
    </p>
  );
}

export function openingPage(lesson: Lesson, help: Lesson_Help, examination: boolean): Page {
  const terms = examination
    ? t(
        "This is an examination. There is no coach, and no second try unless your instructor grants one.",
        "Dit is een examen. Er is geen coach, en geen herkansing tenzij uw instructeur die toekent.",
      )
    : helpInWords(help);
  const body = (
    <>
      <p class="muted">
        {stageName(lesson)} · {say(lesson.postTitle)}
      </p>
      <Paragraphs text={lesson.about} />
      <Goal lesson={lesson} />
      <p class="muted">{terms}</p>
    </>
  );
  return { title: say(lesson.title), body };
}

export function resumingPage(lesson: Lesson, { what, rule }: Slip): Page {
  const body = (
    <>
      <p>
        {t("Last time, this went wrong:", "De vorige keer ging dit mis:")} {sentence(what)}
      </p>
      {say(rule) && (
        <p class="muted">
          {t("Source", "Bron")}: {say(rule)}
        </p>
      )}
      <Goal lesson={lesson} />
    </>
  );
  return { title: t("Back to just before the mistake", "Terug naar vlak voor de fout"), body };
}

export function pageOf(card: Card, course: Course | undefined): Page {
  const idea = ideaNamed(course, card.idea);
  const { elements, area } = card;
  if (card.asks) {
    const body = idea?.question ? (
      <Asking key={card.idea} question={idea.question} />
    ) : (
      <CourseFailure />
    );
    return { title: t("A question", "Een vraag"), body };
  }
  const body = (
    <>
      {card.idea && <CourseFailure />}
      <Paragraphs text={idea?.text} />
      <Paragraphs text={card.text} />
      {idea?.protects && (
        <p class="card-protects">
          <Icon name="lock" />
          <span>{say(idea.protects)}</span>
        </p>
      )}
    </>
  );
  return { title: say(card.title) || say(idea?.title), body, elements, area };
}

function Asking({ question }: { question: Question }) {
  const [answers] = useState(() =>
    sortBy(
      question.answers.map((answer) => ({ ...answer, lot: Math.random() })),
      ({ lot }) => lot,
    ),
  );
  const [chosen, setChosen] = useState<number>();
  return (
    <>
      <p>
        <b>{say(question.text)}</b>
      </p>
      <div class="answers">
        {answers.map(({ text, right }, index) => (
          <button
            key={index}
            type="button"
            data-right={index === chosen ? right : undefined}
            onClick={() => setChosen(index)}
          >
            {say(text)}
          </button>
        ))}
      </div>
      {/* All the reasons lie on one another, so that the card keeps its size and no answer moves. */}
      <div class="because" role="status">
        <p class="muted" data-shown={chosen === undefined}>
          {t("Choose an answer. It is not marked.", "Kies een antwoord. Het telt niet mee.")}
        </p>
        {answers.map(({ because, right }, index) => (
          <p key={index} data-shown={index === chosen} data-right={right}>
            <b>{right ? t("Right.", "Goed.") : t("Not quite.", "Niet helemaal.")}</b> {say(because)}
          </p>
        ))}
      </div>
    </>
  );
}
