import type { Lesson } from "@api/course";
import type { Attempt } from "@api/results";

import { Icon } from "../common/icon";
import { say, t } from "../common/language";
import { LessonEnd } from "../course/lesson_end";
import { changeReading, type Slip } from "../course/reading";
import { useCourse } from "../course/store";
import { lessonsOf } from "../course/words";
import { openOwnReplay } from "../results/own_record";
import { openCourse } from "../results/position";
import { whatComesNext } from "./between_lessons";
import type { DeskContext } from "./desk";

interface AfterLessonProps {
  readonly context: DeskContext;
  readonly lesson: Lesson;
  readonly attempt: Attempt;
}

/** The end of a lesson in a class, with the ways on. The one that suits the mark stands out. */
export function AfterLesson({ context, lesson, attempt }: AfterLessonProps) {
  const { connection, desk, trainee, live, change } = context;
  const { course } = useCourse(connection);
  const lessons = lessonsOf(course);
  const index = lessons.findIndex(({ exercise }) => exercise === lesson.exercise);
  const next = index < 0 ? undefined : lessons[index + 1];
  const { passed, mistakes } = attempt;
  // The server goes back to the one that it lists first, which is the worst.
  const [worst] = mistakes;

  const way = (primary: boolean, wish: Parameters<typeof change>[0], slip?: Slip) => ({
    class: primary ? "button primary" : "button",
    disabled: !live,
    onClick: () => {
      changeReading({ nextResumesAt: slip });
      change(wish);
    },
  });
  return (
    <LessonEnd
      connection={connection}
      lesson={lesson}
      attempt={attempt}
      onReplay={openOwnReplay(trainee)}
    >
      {desk.mayTryAgain && (
        <button
          type="button"
          {...way(!passed && !desk.mayTryFromMistake, { case: "tryAgain", value: true })}
        >
          {t("Again", "Opnieuw")}
        </button>
      )}
      {desk.mayTryFromMistake && (
        <button
          type="button"
          {...way(
            !passed,
            { case: "tryFromMistake", value: true },
            { what: worst?.what, rule: worst?.rule },
          )}
        >
          {t("From just before the mistake", "Vanaf vlak voor de fout")}
        </button>
      )}
      {desk.mayChoose && next && (
        <button
          type="button"
          title={say(next.title)}
          {...way(passed, { case: "takeLesson", value: next.exercise })}
        >
          {t("Next lesson", "Volgende les")}
          <Icon name="forward" />
        </button>
      )}
      {desk.mayChoose && course && !next && (
        <button type="button" class={passed ? "button primary" : "button"} onClick={openCourse}>
          {t("To the course", "Naar de cursus")}
        </button>
      )}
      {!desk.mayChoose && <p class="muted">{whatComesNext(desk)}</p>}
    </LessonEnd>
  );
}
