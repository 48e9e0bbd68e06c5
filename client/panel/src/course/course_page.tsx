import "./course.css";

import type { Desk, Progress } from "@api/class";
import type { Course_Chapter, Lesson } from "@api/course";
import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import type { Connection } from "../link/connection";
import { attemptsInWords } from "../results/words";
import { CourseFailure } from "./course_failure";
import { useCourse } from "./store";
import { lessonsOf, stageName } from "./words";

interface CoursePageProps {
  readonly connection: Connection;
  readonly desk: Desk;
  readonly live: boolean;
  readonly onTake: (lesson: Lesson) => void;
  /** What they are in the middle of, if anything, and the way back to it. */
  readonly underWay?: { readonly onReturn: () => void };
}

/** All the lessons, how far this trainee has come, and the one to take next. */
export function CoursePage({ connection, desk, live, onTake, underWay }: CoursePageProps) {
  const { course } = useCourse(connection, { anew: true });
  const [toConfirm, setToConfirm] = useState<Lesson>();
  const progressOf = ({ exercise }: Lesson) =>
    desk.progress.find(({ lesson }) => lesson === exercise);
  const lessons = lessonsOf(course);
  const passed = lessons.filter((lesson) => progressOf(lesson)?.passed).length;
  const present = underWay && desk.crew;
  const next = present?.courseLesson ?? lessons.find((lesson) => !progressOf(lesson)?.passed);
  const take = (lesson: Lesson) => {
    if (!underWay) onTake(lesson);
    else if (lesson.exercise === present?.lesson) underWay.onReturn();
    else setToConfirm(lesson);
  };
  if (!course) return <CourseFailure />;

  const begun = !!present || lessons.some(progressOf);
  const featured = present ? present.courseLesson : next;
  const goOn = underWay?.onReturn ?? (next && (() => onTake(next)));
  return (
    <fieldset class="course stack" disabled={!live}>
      <section class="card up-next">
        <div class="stack grow">
          <p class="muted">
            {present
              ? t("You are in the middle of", "U bent bezig met")
              : begun
                ? next && t("Your next lesson", "Uw volgende les")
                : t("Welcome. This is your first lesson", "Welkom. Dit is uw eerste les")}
          </p>
          <h2>
            {say(present?.title ?? next?.title) ||
              t("You have passed every lesson", "U hebt alle lessen gehaald")}
          </h2>
          {featured && <p>{say(featured.goal)}</p>}
          {featured && <p class="muted">{say(featured.postTitle)}</p>}
        </div>
        {goOn && (
          <button type="button" class="button primary large" onClick={goOn}>
            <Icon name="play" />
            {begun ? t("Continue", "Doorgaan") : t("Start", "Start")}
          </button>
        )}
      </section>
      <label class="course-progress">
        <span class="muted">
          {t(
            `${passed} of ${lessons.length} lessons passed. You may take them in any order.`,
            `${passed} van ${lessons.length} lessen gehaald. U mag zelf de volgorde kiezen.`,
          )}
        </span>
        <progress value={passed} max={lessons.length} />
      </label>
      {course.chapters.map((chapter, index) => (
        <Chapter
          key={index}
          number={index + 1}
          chapter={chapter}
          next={next?.exercise}
          progressOf={progressOf}
          onTake={take}
        />
      ))}
      {toConfirm && (
        <Dialog
          title={t("Break off the present lesson?", "De lopende les afbreken?")}
          action={t("Take the other lesson", "De andere les nemen")}
          onConfirm={() => onTake(toConfirm)}
          onClose={() => setToConfirm(undefined)}
        >
          {t(
            `You have not finished “${say(present?.title)}”. You can take it again later, from its beginning.`,
            `U bent nog niet klaar met “${say(present?.title)}”. U kunt die later opnieuw doen, vanaf het begin.`,
          )}
        </Dialog>
      )}
    </fieldset>
  );
}

interface ChapterProps {
  readonly number: number;
  readonly chapter: Course_Chapter;
  /** The name of the lesson to take next. Its chapter is open. */
  readonly next: string | undefined;
  readonly progressOf: (lesson: Lesson) => Progress | undefined;
  readonly onTake: (lesson: Lesson) => void;
}

function Chapter({ number, chapter, next, progressOf, onTake }: ChapterProps) {
  const { title, about, lessons } = chapter;
  const passed = lessons.filter((lesson) => progressOf(lesson)?.passed).length;
  return (
    <details class="card chapter" open={lessons.some(({ exercise }) => exercise === next)}>
      <summary>
        <span class="disc" data-passed={passed === lessons.length}>
          {number}
        </span>
        <span class="grow">
          <h3>{say(title)}</h3>
          <span class="muted">{say(about)}</span>
        </span>
        <span class="muted">
          {passed}/{lessons.length}
        </span>
        <Icon name="forward" />
      </summary>
      <ol>
        {lessons.map((lesson) => (
          <li key={lesson.exercise}>
            <LessonButton
              lesson={lesson}
              progress={progressOf(lesson)}
              isNext={lesson.exercise === next}
              onClick={() => onTake(lesson)}
            />
          </li>
        ))}
      </ol>
    </details>
  );
}

interface LessonButtonProps {
  readonly lesson: Lesson;
  readonly progress: Progress | undefined;
  readonly isNext: boolean;
  readonly onClick: () => void;
}

function LessonButton({ lesson, progress, isNext, onClick }: LessonButtonProps) {
  const passed = !!progress?.passed;
  return (
    <button type="button" class="course-lesson" aria-current={isNext} onClick={onClick}>
      <span class="disc" data-passed={passed}>
        {(passed || isNext) && <Icon name={passed ? "tick" : "play"} />}
      </span>
      <span class="grow">
        <b>{say(lesson.title)}</b>
        <span>{say(lesson.goal)}</span>
        <span class="muted">
          {stageName(lesson)} · {say(lesson.postTitle)}
          {progress && (
            <span data-passed={passed}>
              {" · "}
              {passed
                ? t(`Passed, ${progress.points} points`, `Gehaald, ${progress.points} punten`)
                : `${t("Not passed yet", "Nog niet gehaald")}, ${attemptsInWords(progress.attempts)}`}
            </span>
          )}
        </span>
      </span>
    </button>
  );
}
