import type { Attempt } from "@api/results";

import { type Glossary, language, say, t, type Text, translate } from "../common/language";

const WEIGHTS: Glossary = {
  dangerous: ["Dangerous", "Gevaarlijk"],
  fault: ["Fault", "Fout"],
  untidy: ["Untidy", "Slordig"],
};

export const weightName = (weight: string): string => translate(WEIGHTS, weight);

export const verdictOf = (passed: boolean): string =>
  passed ? t("Passed", "Voldoende") : t("Not passed", "Onvoldoende");

export function lessonName(lesson: { title?: Text; examination: boolean }): string {
  const title = say(lesson.title);
  return lesson.examination ? `${title} (${t("examination", "examen")})` : title;
}

/** The server's sentences may begin in lower case, to be part of another. */
export function sentence(text: Text | undefined): string {
  const words = say(text);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** "17 May" for "2026-05-17", with the year if that is not the present one. */
export function dayName(day: Attempt["day"]): string {
  const date = new Date(`${day}T12:00`);
  return date.toLocaleDateString(language.value === "nl" ? "nl" : "en-GB", {
    day: "numeric",
    month: "short",
    year: date.getFullYear() === new Date().getFullYear() ? undefined : "numeric",
  });
}

export const attemptsInWords = (count: number): string =>
  count === 1 ? t("1 attempt", "1 poging") : t(`${count} attempts`, `${count} pogingen`);

export const traineesInWords = (count: number): string =>
  count === 1 ? t("1 trainee", "1 cursist") : t(`${count} trainees`, `${count} cursisten`);

export const timesInWords = (count: number): string =>
  count === 1 ? t("once", "1 keer") : t(`${count} times`, `${count} keer`);

export const marksAreOurOwn = (): string =>
  t(
    "The marks are the trainer's own, from 0 to 100 points. No railway prescribes them.",
    "De beoordeling is die van de trainer zelf, van 0 tot 100 punten. Geen spoorwegbedrijf schrijft haar voor.",
  );
