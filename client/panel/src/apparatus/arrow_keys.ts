import { sortBy } from "../common/lists";

/** ↑ and ↓ move the focus to the nearest control of the next row, which may be dozens of tabs away. */
export function changeRow(event: KeyboardEvent): void {
  const way = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const { currentTarget: apparatus, target: focused } = event;
  if (!way || !(apparatus instanceof Element) || !(focused instanceof Element)) return;
  if (focused.closest("dialog")) return;

  const from = focused.getBoundingClientRect();
  const beyond = [...apparatus.querySelectorAll("button")].flatMap((button) => {
    const to = button.getBoundingClientRect();
    const ahead = way > 0 ? to.top - from.bottom : from.top - to.bottom;
    const aside = (to.left + to.right - from.left - from.right) / 2;
    return ahead >= 0 ? [{ button, distance: Math.hypot(ahead, aside) }] : [];
  });
  const [nearest] = sortBy(beyond, ({ distance }) => distance);
  if (!nearest) return;
  event.preventDefault();
  nearest.button.focus();
}
