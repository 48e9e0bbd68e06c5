// While explain mode is on, a tap on a part asks what it is, and works nothing.
import { type ExplainResponse, SeatService } from "@api/seat";
import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";

import { Icon } from "../common/icon";
import { t } from "../common/language";
import { Store, useStore } from "../common/store";
import type { Connection } from "../link/connection";
import { keyAt, targetOf } from "./pointing";

export const explaining = new Store(false);

/** The inductor is drawn with this in place of an element's key. It is also its idea's name. */
export const INDUCTOR = "inductor";

export function ExplainButton() {
  const on = useStore(explaining);
  useEffect(() => () => explaining.set(false), []);
  return (
    <button
      type="button"
      class="button explain-toggle"
      aria-pressed={on}
      title={t(
        "Read about any part without working it",
        "Lees over elk onderdeel zonder het te bedienen",
      )}
      onClick={() => explaining.set(!on)}
    >
      <Icon name="magnifier" />
      {t("Explain", "Wat is dit")}
    </button>
  );
}

export interface Choice {
  readonly key: string;
  /** It was the part's seal that was tapped. */
  readonly seal: boolean;
}

const WORKABLE = ".apparatus, .diagram, .road-view";

/**
 * While `on`, takes every click, press and key from the parts before their own listeners hear of it,
 * and gives the part that was last chosen so.
 */
export function useChoice(post: RefObject<HTMLElement | null>, on: boolean): Choice | undefined {
  const [choice, setChoice] = useState<Choice>();
  useLayoutEffect(() => {
    const page = post.current;
    if (!on || !page) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    const intercept = <T extends "click" | "pointerdown" | "keydown">(
      type: T,
      instead?: (event: HTMLElementEventMap[T], target: Element) => void,
    ) => {
      const listener = (event: HTMLElementEventMap[T]) => {
        const target = targetOf(event);
        if (!target?.closest(WORKABLE)) return;
        event.stopPropagation();
        instead?.(event, target);
      };
      page.addEventListener(type, listener, { capture: true, signal });
    };

    intercept("pointerdown");
    intercept("click", (event, target) => {
      const key = keyAt(event);
      if (key) setChoice({ key, seal: !!target.closest(".seal") });
    });
    intercept("keydown", ({ key: pressed }, target) => {
      const key = target.getAttribute("data-element");
      if (key && (pressed === "Enter" || pressed === " ")) setChoice({ key, seal: false });
    });
    const leave = ({ key }: KeyboardEvent) => {
      if (key === "Escape" && !document.querySelector("dialog[open]")) explaining.set(false);
    };
    addEventListener("keydown", leave, { capture: true, signal });

    // Lamps and signals have nothing to work, so the keyboard does not otherwise stop at them.
    const indications = page.querySelectorAll("[data-element]:not(:has(button))");
    for (const drawn of indications) drawn.setAttribute("tabindex", "0");
    return () => {
      listening.abort();
      for (const drawn of indications) drawn.removeAttribute("tabindex");
      setChoice(undefined);
    };
  }, [post, on]);
  return choice;
}

/** How the part is locked. It is asked anew after each record, as what holds it may have changed. */
export function useLocking(
  connection: Connection | undefined,
  post: string,
  element: string | undefined,
  seq: bigint,
): ExplainResponse | undefined {
  const [answer, setAnswer] = useState<{ element: string; locking: ExplainResponse }>();
  useEffect(() => {
    if (!element || element === INDUCTOR) return;
    connection?.call(SeatService.method.explain, { post, element }).then(
      (locking) => setAnswer({ element, locking }),
      () => setAnswer(undefined),
    );
  }, [connection, post, element, seq]);
  return answer && answer.element === element ? answer.locking : undefined;
}
