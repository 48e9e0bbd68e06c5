import type { Element } from "@api/station";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

import { Dialog } from "../common/dialog";
import { say, t } from "../common/language";
import { elementName, explanation, lettering } from "../common/names";
import { usePost } from "./post_context";

export interface PartProps {
  readonly element: Element;
}

/** What all parts share: the mark of a refusal or a hint, the explanation, and any seal. */
export function Part({ element, children }: PartProps & { children: ComponentChildren }) {
  const { stateOf, markOf, describe } = usePost();
  const explain = () => describe(explanation(element));
  return (
    <div
      class={`part ${element.kind}`}
      data-part={`${element.kind} ${element.id}`}
      data-element={element.key}
      data-state={stateOf(element.key)}
      data-purpose={element.purpose}
      data-worked={element.purpose !== "" && stateOf(element.key) !== element.states[0]}
      data-mark={markOf(element.key) ?? markOf(element.seal)}
      title={say(element.about)}
      onPointerEnter={explain}
      onFocusIn={explain}
    >
      {children}
      {element.seal && <Seal element={element} />}
    </div>
  );
}

/** The enamel plate of a control in a frame: its number, and what it works. */
export function Plate({ element: { id, label } }: PartProps) {
  const rest = label.startsWith(`${id}/`) ? label.slice(id.length + 1) : label !== id && label;
  return (
    <span class="plate" aria-hidden="true">
      <b>{lettering(id)}</b>
      {rest && <span>{breakable(rest)}</span>}
    </span>
  );
}

/** The lettering under a lamp or a button, whose id only repeats it. */
export function Caption({ element: { id, label } }: PartProps) {
  return (
    <span class="caption" aria-hidden="true">
      {breakable(label && label !== id ? label : lettering(id))}
    </span>
  );
}

const breakable = (label: string) => label.replaceAll("/", "/\u200b");

function Seal({ element }: PartProps) {
  const { stateOf, act, markOf, hinted } = usePost();
  const [asking, setAsking] = useState(false);
  const broken = stateOf(element.seal) === "broken";
  const name = elementName(element);
  const { kind, id } = element;
  // Unsealing a window is its release, and can be done again; anything else is done once.
  const spent = broken && kind !== "venster";
  const action = t(`Break the seal of ${name}`, `Ontzegel ${name}`);
  const label = broken ? t(`Seal of ${name}: broken`, `Zegel van ${name}: verbroken`) : action;
  return (
    <>
      <button
        type="button"
        class="seal"
        data-broken={broken}
        data-hinted={hinted?.case === "unseal" && markOf(element.key) === "hint"}
        aria-label={label}
        aria-disabled={spent}
        title={label}
        onClick={() => setAsking(!spent)}
      >
        <svg viewBox="0 0 24 24">
          <path class="wire" d={broken ? "M3 2q0 6 5 8M21 3q-5 0-5 4" : "M3 2q0 9 9 12Q14 4 3 2"} />
          {broken ? (
            <path class="lead" d="M10 11a5.5 5.5 0 0 0-2 10l2-5zM15 11a5.5 5.5 0 0 1-1 11l2-6z" />
          ) : (
            <circle class="lead" cx="12" cy="16" r="5.5" />
          )}
        </svg>
      </button>
      {asking && (
        <Dialog
          title={`${action}?`}
          action={t("Break the seal", "Ontzegelen")}
          onConfirm={() => void act({ case: "unseal", value: { kind, id } })}
          onClose={() => setAsking(false)}
        >
          {t(
            "This overrides a safeguard, and is recorded. Make sure first that no train is in danger.",
            "Hiermee omzeilt u een beveiliging, en dat wordt vastgelegd. Overtuig u eerst dat geen trein gevaar loopt.",
          )}
        </Dialog>
      )}
    </>
  );
}
