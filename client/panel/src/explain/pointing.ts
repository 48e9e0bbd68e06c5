// Which part is under the pointer, the finger or the keyboard. Each drawn part has its element's
// key in `data-element`, so one set of listeners on the post serves them all.
import type { Station } from "@api/station";
import type { RefObject } from "preact";
import { useEffect } from "preact/hooks";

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

/**
 * While `on`, gives `data-lit` to the partners of the part that is pointed at or has the keyboard's
 * focus. It sets the attribute itself, since redrawing the post for that is slow on a tablet.
 */
export function usePointing(
  post: RefObject<HTMLElement | null>,
  station: Station,
  on: boolean,
): void {
  useEffect(() => {
    const page = post.current;
    if (!on || !page) return undefined;
    const listening = new AbortController();
    let pointed: string | undefined;
    let timer: number | undefined;
    let frame = 0;
    const point = (key: string | undefined) => {
      clearTimeout(timer);
      cancelAnimationFrame(frame);
      if (key === pointed) return;
      pointed = key;
      const partners = partnersOf(station, key);
      for (const drawn of page.querySelectorAll("[data-element]"))
        drawn.toggleAttribute("data-lit", partners.includes(keyOf(drawn) ?? ""));
    };
    // Finding the nearest part measures them all, so only a frame's last move counts.
    const hover = (event: PointerEvent) => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => point(keyAt(event)));
    };
    const listen = <T extends keyof HTMLElementEventMap>(
      type: T,
      listener: (event: HTMLElementEventMap[T]) => void,
    ) => page.addEventListener(type, listener, { signal: listening.signal });

    listen("pointermove", (event) => event.pointerType !== "touch" && hover(event));
    listen("pointerover", (event) => {
      if (event.pointerType !== "touch") {
        hover(event);
        return;
      }
      point(keyAt(event));
      timer = setTimeout(() => point(undefined), AFTER_TOUCH_MS);
    });
    listen("pointerleave", ({ pointerType }) => pointerType !== "touch" && point(undefined));
    listen("focusin", (event) => {
      if (targetOf(event)?.matches(":focus-visible")) point(keyOf(targetOf(event)));
    });
    listen("focusout", (event) => keyOf(targetOf(event)) === pointed && point(undefined));
    return () => {
      listening.abort();
      point(undefined);
    };
  }, [post, station, on]);
}

/** What a part works or shows, and what works or shows it. */
export function partnersOf({ elements }: Station, key: string | undefined): string[] {
  return elements.flatMap((element) => {
    if (element.key === key) return element.works;
    return key && element.works.includes(key) ? [element.key] : [];
  });
}
