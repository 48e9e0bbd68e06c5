import type { GetHintResponse } from "@api/seat";
import { useEffect } from "preact/hooks";

/** On a screen that is too small for the post, scrolls to the part of each new step. */
export function useStepInView(hint: GetHintResponse | undefined): void {
  const parts = hint?.step ? hint.elements.join(" ") : "";
  useEffect(() => {
    if (!parts) return;
    document.querySelector('.part[data-mark="hint"]')?.scrollIntoView({ block: "nearest" });
  }, [parts]);
}
