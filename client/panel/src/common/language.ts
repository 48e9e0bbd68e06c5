import { remembered } from "./store";

/** "en" or "nl". The whole page is drawn again when it changes. */
export const language = remembered("language", navigator.language.startsWith("nl") ? "nl" : "en");

export interface Text {
  readonly en: string;
  readonly nl: string;
}

/** Every phrase is written in both languages at the place where it is used. */
export function t(en: string, nl: string): string {
  return language.value === "nl" ? nl || en : en || nl;
}

export function say(text: Text | undefined): string {
  return text ? t(text.en, text.nl) : "";
}

export type Glossary = Readonly<Partial<Record<string, readonly [en: string, nl: string]>>>;

/** A word that the glossary lacks is shown as it is, as the protocol asks. */
export function translate(glossary: Glossary, word: string): string {
  const entry = Object.hasOwn(glossary, word) ? glossary[word] : undefined;
  return entry ? t(...entry) : word;
}

/** A moment on the wall clock, given in milliseconds since 1970. */
export const dateAndTime = (ms: bigint): string =>
  new Date(Number(ms)).toLocaleString(language.value === "nl" ? "nl" : "en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
