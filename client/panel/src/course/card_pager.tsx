import "./cards.css";

import { useEffect, useRef } from "preact/hooks";

import { Icon } from "../common/icon";
import { t } from "../common/language";
import type { Page } from "./card_text";

export interface CardPagerProps {
  readonly pages: readonly Page[];
  readonly index: number;
  readonly onTurn: (index: number) => void;
  /** What follows the last card, and what Skip leads to. Without it, the cards stay. */
  readonly finish?: { readonly label: string; readonly onClick: () => void };
}

/** One card of several, with the buttons that turn them. */
export function CardPager({ pages, index, onTurn, finish }: CardPagerProps) {
  const page = pages[index];
  const last = index >= pages.length - 1;
  const onward = useRef<HTMLButtonElement>(null);
  const interrupts = !!finish;
  useEffect(() => {
    if (interrupts) onward.current?.focus({ preventScroll: true });
  }, [interrupts]);
  return (
    <>
      <div class="card-text" aria-live="polite">
        <div key={index}>
          <h2>{page?.title}</h2>
          {page?.body}
        </div>
      </div>
      <div class="card-buttons">
        <span class="muted">
          {pages.length > 1 && `${index + 1} ${t("of", "van")} ${pages.length}`}
        </span>
        {finish && !last && (
          <button type="button" class="button quiet" onClick={finish.onClick}>
            {t("Skip", "Overslaan")}
          </button>
        )}
        {index > 0 && (
          <button type="button" class="button" onClick={() => onTurn(index - 1)}>
            {t("Back", "Terug")}
          </button>
        )}
        {(finish ?? !last) && (
          <button
            ref={onward}
            type="button"
            class={finish ? "button primary onward" : "button onward"}
            onClick={last ? finish?.onClick : () => onTurn(index + 1)}
          >
            {last ? finish?.label : t("Next", "Volgende")}
            {!last && <Icon name="forward" />}
          </button>
        )}
      </div>
    </>
  );
}
