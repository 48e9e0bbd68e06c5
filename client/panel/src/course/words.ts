import { type Course, type Lesson, Lesson_Help as Help, Lesson_Stage as Stage } from "@api/course";

import { t } from "../common/language";

export function stageName({ stage }: Lesson): string {
  const names: Partial<Record<Stage, string>> = {
    [Stage.TOUR]: t("Tour", "Rondleiding"),
    [Stage.FIRST_TRAIN]: t("First train", "Eerste trein"),
    [Stage.PRACTICE]: t("Practice", "Oefenen"),
    [Stage.EXPERIMENT]: t("Experiment", "Proef"),
    [Stage.SPECIAL_MOVES]: t("Special moves", "Bijzondere bewegingen"),
    [Stage.FAILURES]: t("Failures", "Storingen"),
    [Stage.EXAMINATION]: t("Examination", "Examen"),
  };
  return names[stage] ?? t("Lesson", "Les");
}

export function helpInWords(help: Help): string {
  if (help === Help.EVERY_STEP)
    return t(
      "The coach shows you each step, and the trains wait for you.",
      "De coach wijst u elke stap, en de treinen wachten op u.",
    );
  return help === Help.ON_REQUEST
    ? t(
        "You work by yourself. You can ask for a hint, which costs a few points.",
        "U werkt zelfstandig. U kunt om een aanwijzing vragen; dat kost een paar punten.",
      )
    : t("You work by yourself, without hints.", "U werkt zelfstandig, zonder aanwijzingen.");
}

export const lessonsInWords = (count: number): string =>
  count === 1 ? t("1 lesson", "1 les") : t(`${count} lessons`, `${count} lessen`);

export const lessonsOf = (course: Course | undefined): Lesson[] =>
  course?.chapters.flatMap(({ lessons }) => lessons) ?? [];
