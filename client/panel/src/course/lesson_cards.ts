// Which cards are open at a post, and when.
import type { Card, Lesson, Lesson_Help } from "@api/course";
import type { GetHintResponse } from "@api/seat";
import { useLayoutEffect } from "preact/hooks";

import { t } from "../common/language";
import { useStore } from "../common/store";
import type { Connection } from "../link/connection";
import type { CardPagerProps } from "./card_pager";
import { openingPage, type Page, pageOf, resumingPage } from "./card_text";
import { changeReading, freshReading, type Reading, reading } from "./reading";
import { useCourse } from "./store";

/** What a class adds to a lesson. */
export interface InClass {
  readonly examination: boolean;
  /** Whether its clock has yet to start. */
  readonly gettingReady: boolean;
  /** Set while the class waits for this trainee to say that they are ready. */
  readonly onReady?: () => void;
}

export interface OpenCards extends CardPagerProps {
  /** Whether they are those with which the lesson opens. */
  readonly opening: boolean;
}

export function useOpenCards(
  connection: Connection,
  exercise: string,
  lesson: Lesson | undefined,
  help: Lesson_Help,
  inClass: InClass | undefined,
): OpenCards | undefined {
  const { course } = useCourse(lesson && connection);
  const kept = useStore(reading);
  const now =
    kept?.exercise === exercise
      ? kept
      : lesson && freshReading(exercise, !!inClass && !inClass.gettingReady);
  useLayoutEffect(() => {
    if (now && now !== reading.value) reading.set(now);
  }, [now]);
  if (!lesson || !now) return undefined;

  const pagesOf = (cards: readonly Card[]) => cards.map((card) => pageOf(card, course));
  const first = () => [
    openingPage(lesson, help, !!inClass?.examination),
    ...pagesOf(lesson.before),
  ];
  const open = (pages: Page[], label: string, onClick: () => void, opening = false) => ({
    pages,
    index: Math.min(now.page, pages.length - 1),
    onTurn: (page: number) => changeReading({ page }),
    finish: { label, onClick },
    opening,
  });
  const closing = (change: Partial<Reading>) => () => changeReading({ ...change, page: 0 });

  if (!now.begun || inClass?.onReady) {
    const pages = now.resumesAt ? [resumingPage(lesson, now.resumesAt)] : first();
    const begin = () => {
      changeReading({ begun: true });
      inClass?.onReady?.();
    };
    return open(pages, t("Begin", "Beginnen"), begin, true);
  }
  const goOn = t("Go on", "Verder");
  if (now.unread.length > 0) {
    const read = [...now.read, ...now.unread];
    return open(pagesOf(now.unread), goOn, closing({ unread: [], read }));
  }
  return now.rereading
    ? open([...first(), ...pagesOf(now.read)], goOn, closing({ rereading: false }))
    : undefined;
}

/** Opens the cards that follow a step of the lesson, once. */
export function useCardsOfSteps(exercise: string, hint: GetHintResponse | undefined): void {
  useLayoutEffect(() => {
    const now = reading.value;
    if (!hint || now?.exercise !== exercise) return;
    const { lessonSteps: steps, cards } = hint;
    if (now.steps === undefined) changeReading({ steps, read: cards });
    else if (steps > now.steps)
      changeReading({ steps, unread: [...now.unread, ...cards], page: 0, rereading: false });
  }, [exercise, hint]);
}

export const readAgain = (): void => changeReading({ rereading: true, page: 0 });
