import { Store, useStore } from "./store";

/** False while the tab is behind another, or the screen is off. */
export const pageVisible = new Store(!document.hidden);
document.addEventListener("visibilitychange", () => pageVisible.set(!document.hidden));

export const usePageVisible = (): boolean => useStore(pageVisible);
