import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

// The apparatus's font size in pixels. At the least, its smallest lettering is 12 pixels.
const LARGEST = 26;
const LEAST = 14;
const STEP = 0.5;

/** A diagram that needs more of the width than this gets all of it, and the paperwork moves down. */
const DIAGRAM_SHARE = 0.8;
/** Of a page that has room for the paperwork beside something. */
const LEAST_WIDTH = { byDiagram: 1000, byShelves: 1200 };

/**
 * Makes the apparatus as large as it can be while all of the post is on the screen. How its cabinets
 * wrap is known only by trying. `content` names what is shown: a change of it is fitted anew.
 */
export function useFitToScreen(ref: RefObject<HTMLElement | null>, content: string): void {
  useLayoutEffect(() => {
    const page = ref.current;
    if (!page) return undefined;
    const fit = () => fitApparatus(page);
    fit();
    void document.fonts.ready.then(fit);
    addEventListener("resize", fit);
    return () => removeEventListener("resize", fit);
  }, [ref, content]);
}

function placeOfPaperwork(page: HTMLElement): "by-diagram" | "by-shelves" | "below" {
  const diagramWidth = Number(page.querySelector(".diagram")?.getAttribute("data-least-width"));
  const width = page.clientWidth;
  if (width >= LEAST_WIDTH.byDiagram && diagramWidth <= width * DIAGRAM_SHARE) return "by-diagram";
  return width >= LEAST_WIDTH.byShelves ? "by-shelves" : "below";
}

function fitApparatus(page: HTMLElement): void {
  page.dataset.desk = placeOfPaperwork(page);

  const resize = (size: number) => page.style.setProperty("--apparatus-size", `${size}px`);
  const overflows = () =>
    page.scrollHeight > page.clientHeight || page.scrollWidth > page.clientWidth;
  const cabinets = [...page.querySelectorAll(".cabinet")];

  // Of the sizes that fit, the largest of those that break the fewest cabinets over two rows.
  let chosen = { size: LEAST, broken: Infinity };
  page.dataset.fitting = "";
  for (let size = LARGEST; size >= LEAST && chosen.broken > 0; size -= STEP) {
    resize(size);
    const broken = overflows() ? Infinity : cabinets.filter(isBroken).length;
    if (broken < chosen.broken) chosen = { size, broken };
  }
  resize(chosen.size);
  delete page.dataset.fitting;
}

function isBroken(cabinet: Element): boolean {
  const parts = [...cabinet.querySelectorAll(":scope > .part")];
  const [first, last] = [parts[0], parts.at(-1)].map((part) => part?.getBoundingClientRect());
  return !!first && !!last && last.top >= first.bottom;
}
