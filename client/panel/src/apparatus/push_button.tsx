import { useRef } from "preact/hooks";

import { t } from "../common/language";
import { elementName, fullName } from "../common/names";
import { soundButton, soundRefusal } from "../sound/mechanisms";
import { Caption, Part, type PartProps } from "./part";
import { usePost } from "./post_context";

const LONG_PRESS_MS = 600;

/**
 * A click presses it. One mouse cannot hold a button and turn a crank, so a long press, or a click
 * with Shift, leaves it down until the next click. One that is there to be held always stays down.
 */
export function PushButton({ element }: PartProps) {
  const { stateOf, act, remark, markOf, hinted } = usePost();
  const press = useRef<{ timer?: number; long: boolean }>({ long: false });
  const held = stateOf(element.key) === "held";
  const toBeHeld =
    element.purpose === "hold" || (markOf(element.key) === "hint" && hinted?.case === "hold");

  const work = async (verb: "press" | "hold" | "release") => {
    const accepted = await act({ case: verb, value: { id: element.id } });
    if (accepted) soundButton();
    else soundRefusal();
    if (!accepted || verb !== "hold") return;
    const name = elementName(element);
    remark(
      t(
        `You are holding ${name} down. Click it again to let go.`,
        `U houdt ${name} ingedrukt. Klik nogmaals om los te laten.`,
      ),
    );
  };
  const stopTiming = () => clearTimeout(press.current.timer);
  const startTiming = (event: PointerEvent) => {
    stopTiming();
    press.current = { long: false };
    if (held || event.button !== 0) return;
    press.current.timer = setTimeout(() => {
      press.current.long = true;
      void work("hold");
    }, LONG_PRESS_MS);
  };
  const click = (event: MouseEvent) => {
    const byPointer = event.detail > 0;
    if (byPointer && press.current.long) return;
    void work(held ? "release" : toBeHeld || event.shiftKey ? "hold" : "press");
  };

  return (
    <Part element={element}>
      <button
        type="button"
        class="grip"
        aria-label={fullName(element)}
        aria-pressed={held}
        onPointerDown={startTiming}
        onPointerUp={stopTiming}
        onPointerLeave={stopTiming}
        onContextMenu={(event) => event.preventDefault()}
        onClick={click}
      >
        <svg viewBox="-17 -17 34 34">
          <rect class="steel" x="-15" y="-15" width="30" height="30" rx="6" />
          <circle class="bakelite" r="12.5" />
          <g class="cap">
            <circle class="painted" r="11" />
            <circle class="glass" r="11" />
            {held && <path class="sign" d="M0-6V5M-5 0l5 5 5-5" />}
          </g>
        </svg>
        <Caption element={element} />
      </button>
    </Part>
  );
}
