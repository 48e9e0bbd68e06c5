// Which part is under the pointer, the finger or the keyboard. Each drawn part has its element's
// key in `data-element`, so one set of listeners on the post serves them all.
import type { Station } from "@api/station";
import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";

import { sortBy } from "../common/lists";

/** A signal is a few thin lines, so a tap or a pointer this near to one counts. */
const NEAR_PX = 24;
/** A finger cannot hover, so what it has touched stays lit for a while. */
const AFTER_TOUCH_MS = 3000;

export const targetOf = ({ target }: Event): Element | undefined =>
  target instanceof Element ? target : undefined;

const keyOf = (drawn: Element | null | undefined) =>
  drawn?.closest("[data-element]")?.getAttribute("data-element") ?? undefined;

function nearestIn(diagram: Element, { clientX: x, clientY: y }: MouseEvent): Element | undefined {
  const near = [...diagram.querySelectorAll("[data-element]")].flatMap((drawn) => {
    const { left, right, top, bottom } = drawn.getBoundingClientRect();
    const gap = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    const toMiddle = Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y);
    return gap <= NEAR_PX ? [{ drawn, distance: gap + toMiddle }] : [];
  });
  return sortBy(near, ({ distance }) => distance)[0]?.drawn;
}

/** The key of the part that the pointer or a touch is meant for. */
export function keyAt(event: MouseEvent): string | undefined {
  const target = targetOf(event);
  const diagram = target?.closest(".diagram");
  return keyOf(target) ?? (diagram ? keyOf(nearestIn(diagram, event)) : undefined);
}

/** The key of the part that is pointed at or has the keyboard's focus. */
export function usePointedAt(post: RefObject<HTMLElement | null>): string | undefined {
  const [key, setKey] = useState<string>();
  useEffect(() => {
    const listening = new AbortController();
    let timer: number | undefined;
    const point = (at: string | undefined) => {
      clearTimeout(timer);
      setKey(at);
    };
    const on = <T extends keyof HTMLElementEventMap>(
      type: T,
      listener: (event: HTMLElementEventMap[T]) => void,
    ) => post.current?.addEventListener(type, listener, { signal: listening.signal });

    on("pointermove", (event) => event.pointerType !== "touch" && point(keyAt(event)));
    on("pointerover", (event) => {
      point(keyAt(event));
      if (event.pointerType === "touch") timer = setTimeout(() => point(undefined), AFTER_TOUCH_MS);
    });
    on("pointerleave", ({ pointerType }) => pointerType !== "touch" && point(undefined));
    on("focusin", (event) => {
      if (targetOf(event)?.matches(":focus-visible")) point(keyOf(targetOf(event)));
    });
    on("focusout", (event) => {
      const left = keyOf(targetOf(event));
      setKey((pointed) => (pointed === left ? undefined : pointed));
    });
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, [post]);
  return key;
}

/** What a part works or shows, and what works or shows it. */
export function partnersOf({ elements }: Station, key: string | undefined): string[] {
  return elements.flatMap((element) => {
    if (element.key === key) return element.works;
    return key && element.works.includes(key) ? [element.key] : [];
  });
}
