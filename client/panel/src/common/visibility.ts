import { Store, useStore } from "./store";

const visible = new Store(!document.hidden);
document.addEventListener("visibilitychange", () => visible.set(!document.hidden));

/** False while the tab is behind another, or the screen is off. */
export const usePageVisible = (): boolean => useStore(visible);
