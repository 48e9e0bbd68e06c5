import "./course.css";

import type { Lesson } from "@api/course";

import { Problem } from "../common/forms";
import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import type { Connection } from "../link/connection";
import { CourseFailure } from "./course_failure";
import { useCourse } from "./store";
import { lessonsInWords, stageName } from "./words";

interface ChapterListProps {
  readonly connection: Connection;
  /** The word on each lesson's button. */
  readonly action: string;
  readonly onChoose: (lesson: Lesson) => void;
}

/** The course as the instructor sees it, to assign or start its lessons. */
export function ChapterList({ connection, action, onChoose }: ChapterListProps) {
  const { course } = useCourse(connection, { anew: true });
  return (
    <section class="stack">
      <h3>{t("The course", "De cursus")}</h3>
      <CourseFailure />
      <Problem text={course?.problems.join("\n")} />
      {course?.chapters.map(({ title, about, lessons }, index) => (
        <details key={index} class="card chapter">
          <summary>
            <span class="disc">{index + 1}</span>
            <span class="grow">
              <h4>{say(title)}</h4>
              <span class="muted">{say(about)}</span>
            </span>
            <span class="muted">{lessonsInWords(lessons.length)}</span>
            <Icon name="forward" />
          </summary>
          <ol>
            {lessons.map((lesson) => (
              <li key={lesson.exercise} class="course-lesson">
                <span class="grow">
                  <b>{say(lesson.title)}</b>
                  <span>{say(lesson.goal)}</span>
                  <span class="muted">
                    {stageName(lesson)} · {say(lesson.postTitle)}
                  </span>
                </span>
                <button
                  type="button"
                  class="button primary"
                  aria-label={`${action}: ${say(lesson.title)}, ${say(lesson.postTitle)}`}
                  onClick={() => onChoose(lesson)}
                >
                  {action}
                </button>
              </li>
            ))}
          </ol>
        </details>
      ))}
    </section>
  );
}
