// The controls that turn: krukjes and stelknoppen. A click on either half turns one notch that way.
import type { Element } from "@api/station";
import type { ComponentChildren } from "preact";

import { angleOf } from "../common/angles";
import { t } from "../common/language";
import { sortBy } from "../common/lists";
import { elementName, fullName, stateName } from "../common/names";
import { RoundWindow } from "./indications";
import { useMovement } from "./movement";
import { Part, type PartProps, Plate } from "./part";
import { usePost } from "./post_context";
import { turned } from "./two_way";

interface RotaryProps extends PartProps {
  readonly viewBox: string;
  readonly radius: number;
  readonly handle: ComponentChildren;
  readonly children?: ComponentChildren;
}

const noFurther = (side: "left" | "right"): string =>
  side === "left"
    ? t(
        "It goes no further left. Click its right half to turn it the other way.",
        "Verder naar links gaat niet. Klik op de rechterhelft voor de andere kant.",
      )
    : t(
        "It goes no further right. Click its left half to turn it the other way.",
        "Verder naar rechts gaat niet. Klik op de linkerhelft voor de andere kant.",
      );

function Rotary({ element, viewBox, radius, handle, children }: RotaryProps) {
  const { markOf, hinted, remark } = usePost();
  const positions = sortBy(element.states, (position) => angleOf(element, position));
  const { state, notch, straining, moveTo } = useMovement(element, positions);
  const at = positions.indexOf(state);
  const advised =
    markOf(element.key) === "hint" && hinted?.case === "set"
      ? positions.indexOf(hinted.value.position)
      : -1;
  const name = elementName(element);

  const half = (side: "left" | "right", position: string | undefined) => (
    <button
      type="button"
      class={`half ${side}`}
      aria-label={
        side === "left"
          ? t(`Turn ${name} left`, `Draai ${name} linksom`)
          : t(`Turn ${name} right`, `Draai ${name} rechtsom`)
      }
      aria-disabled={position === undefined}
      data-hinted={advised >= 0 && (side === "left" ? advised < at : advised > at)}
      onClick={() => (position === undefined ? remark(noFurther(side)) : moveTo(position))}
    >
      <svg viewBox="0 0 8 12">
        <path d={side === "left" ? "M6 2 2 6l4 4" : "M2 2l4 4-4 4"} />
      </svg>
    </button>
  );
  const turnByKey = (event: KeyboardEvent) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const position = step && positions[at + step];
    if (step) event.preventDefault();
    if (position) moveTo(position);
  };
  const label = `${fullName(element)}: ${stateName(state)}`;

  return (
    <Part element={element}>
      <Plate element={element} />
      {children}
      <div class="dial" role="group" aria-label={label} onKeyDown={turnByKey}>
        <svg viewBox={viewBox} data-straining={straining} aria-hidden="true">
          {positions.map((position) => (
            <path
              key={position}
              class="tick"
              d={`M0 ${-radius}v-3`}
              style={turned(angleOf(element, position))}
            />
          ))}
          <g
            class="swings"
            style={turned(angleOf(element, state) + 70 * (notch - Math.max(0, at)))}
          >
            {handle}
          </g>
        </svg>
        {positions.length === 2 ? (
          <button
            type="button"
            class="whole"
            aria-label={label}
            onClick={() => moveTo(positions[1 - at] ?? state)}
          />
        ) : (
          [half("left", positions[at - 1]), half("right", positions[at + 1])]
        )}
      </div>
    </Part>
  );
}

export function Crank({ element }: PartProps) {
  const handle = (
    <>
      <path class="steel" d="M-4 0-2.5-20h5L4 0z" />
      <circle class="painted" cy="-20" r="6.5" />
      <circle class="glass" cy="-20" r="6.5" />
      <circle class="brass" r="7" />
      <rect class="bakelite" x="-2" y="-2" width="4" height="4" />
    </>
  );
  return <Rotary element={element} viewBox="-33 -32 66 41" radius={28} handle={handle} />;
}

/** `windows` are its koppelstroom and sper, as far as it has them. */
export function Knob({ element, windows }: PartProps & { windows: readonly Element[] }) {
  const handle = (
    <>
      <circle class="steel" r="18.5" />
      <circle class="knurl" r="17.5" />
      <circle class="painted" r="15" />
      <circle class="glass" r="15" />
      <path class="ivory" d="M0-17 4-9v21h-8V-9z" />
      <path class="notches" d="M0-12v9" />
    </>
  );
  return (
    <Rotary element={element} viewBox="-33 -24 66 48" radius={20.5} handle={handle}>
      <div class="knob-windows">
        {windows.map((window) => (
          <KnobWindow key={window.key} element={window} />
        ))}
      </div>
    </Rotary>
  );
}

function KnobWindow({ element }: PartProps) {
  const colour = usePost().stateOf(element.key);
  return (
    <Part element={element}>
      <span aria-hidden="true">{element.kind === "sper" ? "S" : "K"}</span>
      <RoundWindow colour={colour} label={`${elementName(element)}: ${stateName(colour)}`} />
    </Part>
  );
}
