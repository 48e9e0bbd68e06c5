import { useLayoutEffect } from "preact/hooks";

function dropSecondClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target instanceof Element)) return;
  const control = event.target.closest("button, a");
  if (!control || control.closest("[data-repeats]")) return;
  event.preventDefault();
  event.stopPropagation();
}

/**
 * Makes a double click on any button or link count as one click. The second would repeat the action,
 * or hit whatever the first has brought under the pointer. A button that is meant to be clicked in
 * quick succession has `data-repeats`.
 */
export function useSingleClicks(): void {
  useLayoutEffect(() => {
    // The press would take the focus from a field that the first click has opened.
    const events = ["mousedown", "click"] as const;
    for (const event of events) addEventListener(event, dropSecondClick, { capture: true });
    return () => {
      for (const event of events) removeEventListener(event, dropSecondClick, { capture: true });
    };
  }, []);
}
