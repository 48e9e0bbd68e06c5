import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

// The apparatus's font size in pixels. At the least, its smallest lettering is 12 pixels.
const LARGEST = 26;
const LEAST = 14;
const STEP = 0.5;

/** A diagram that needs more of the width than this gets all of it, and the desk moves down. */
const DIAGRAM_SHARE = 0.765;

/**
 * Makes the apparatus as large as it can be while all of the post is on the screen. How its cabinets
 * wrap is known only by trying. `content` names what is shown: a change of it is fitted anew.
 */
export function useFitting(ref: RefObject<HTMLElement | null>, content: string): void {
  useLayoutEffect(() => {
    const page = ref.current;
    if (!page) return undefined;
    const fit = () => {
      const overflows = () =>
        page.scrollHeight > page.clientHeight || page.scrollWidth > page.clientWidth;
      const diagramWidth = Number(page.querySelector(".diagram")?.getAttribute("data-least-width"));
      page.dataset.wide = String(diagramWidth > page.clientWidth * DIAGRAM_SHARE);
      page.dataset.fitting = "";
      for (let size = LARGEST; size >= LEAST; size -= STEP) {
        page.style.setProperty("--apparatus-size", `${size}px`);
        if (!overflows()) break;
      }
      delete page.dataset.fitting;
    };
    fit();
    void document.fonts.ready.then(fit);
    addEventListener("resize", fit);
    return () => removeEventListener("resize", fit);
  }, [ref, content]);
}
