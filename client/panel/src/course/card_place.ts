// Where a card lies over the post, so that it hides nothing of what it points at.

export interface Corner {
  readonly right: number;
  readonly bottom: number;
}

/** A wider card is lower, and may fit above or below what a narrow one would cover. */
const WIDTHS_PX = [480, 660, 900, 360];
/** On a narrower screen the card always takes the foot of it. */
const LEAST_ROOM_PX = 700;
const GAP_PX = 14;
const STEP_PX = 12;

const AREAS: Partial<Record<string, string>> = {
  diagram: ".diagram",
  apparatus: ".apparatus .cabinet",
  desk: ".desk",
};

/** The most telling first: where not all can be in view, these are. */
function targetsIn(screen: HTMLElement, area: string): Element[] {
  const selectors = ['.part[data-mark="shown"]', '[data-mark="shown"]:not(.part)', AREAS[area]];
  return selectors.flatMap((selector) => (selector ? [...screen.querySelectorAll(selector)] : []));
}

function bringIntoView(targets: readonly Element[]): void {
  for (const target of targets.toReversed())
    target.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** The place for the card's lower right corner that is nearest to `wanted`, if any is free. */
function freeCorner(card: DOMRect, room: DOMRect, taken: readonly DOMRect[], wanted: Corner) {
  const isFree = ({ right, bottom }: Corner) =>
    taken.every(
      (box) =>
        box.left >= right + GAP_PX ||
        box.right <= right - card.width - GAP_PX ||
        box.top >= bottom + GAP_PX ||
        box.bottom <= bottom - card.height - GAP_PX,
    );
  const stops = (from: number, to: number, also: number) => {
    const count = Math.max(0, Math.floor((to - from) / STEP_PX) + 1);
    const regular = Array.from({ length: count }, (_, index) => from + index * STEP_PX);
    return also >= from && also <= to ? [also, ...regular] : regular;
  };
  const distance = ({ right, bottom }: Corner) =>
    Math.hypot(right - wanted.right, bottom - wanted.bottom);
  let best: Corner | undefined;
  for (const right of stops(room.left + card.width + GAP_PX, room.right - GAP_PX, wanted.right)) {
    for (const bottom of stops(room.top + card.height, room.bottom - GAP_PX, wanted.bottom)) {
      const corner = { right, bottom };
      if ((!best || distance(corner) < distance(best)) && isFree(corner)) best = corner;
    }
  }
  return best;
}

/**
 * Lays the card over a free part of the post, as near as can be to where the one before it had its
 * buttons. Where there is no such part, it takes the foot of the screen and the post scrolls above it.
 */
export function placeCard(card: HTMLElement, area: string, before?: Corner): Corner | undefined {
  const screen = card.parentElement;
  const post = screen?.querySelector(".post");
  if (!screen || !post) return undefined;
  const targets = targetsIn(screen, area);

  if (screen.clientWidth >= LEAST_ROOM_PX) {
    card.dataset.docked = "false";
    bringIntoView(targets);
    const room = post.getBoundingClientRect();
    // A card that follows a refusal talks about that too.
    const refusal = screen.querySelectorAll('.strip .refusal, [data-mark="cause"]');
    const taken = [...targets, ...refusal].map((target) => target.getBoundingClientRect());
    for (const width of WIDTHS_PX) {
      card.style.setProperty("--width", `${width}px`);
      const size = card.getBoundingClientRect();
      const middle = {
        right: room.left + (room.width + size.width) / 2,
        bottom: room.top + (room.height + size.height) / 2,
      };
      const corner = freeCorner(size, room, taken, before ?? middle);
      if (!corner) continue;
      card.style.setProperty("--right", `${corner.right}px`);
      card.style.setProperty("--bottom", `${corner.bottom}px`);
      return corner;
    }
  }
  card.dataset.docked = "true";
  screen.style.setProperty("--card-height", `${card.offsetHeight}px`);
  bringIntoView(targets);
  return before;
}
