// An operator's action, which the server spells for a terminal, in the words of someone at a panel.
import type { Element } from "@api/station";

import { t } from "./language";
import { kindName, lettering, bellCodeSymbols } from "./names";

const TWO_WAY_VERBS: Partial<Record<string, (part: string) => string>> = {
  normal: (part) => t(`restore ${part}`, `${part} normaal leggen`),
  reversed: (part) => t(`reverse ${part}`, `${part} omleggen`),
  open: (part) => t(`open ${part}`, `${part} openen`),
  closed: (part) => t(`close ${part}`, `${part} sluiten`),
  in: (part) => t(`put ${part} in`, `${part} insteken`),
  out: (part) => t(`take ${part} out`, `${part} uitnemen`),
};

function settingInWords(part: string, position: string): string {
  const [, side, degrees] = /^([LR]?)(\d*)$/.exec(position) ?? [];
  if (!side && !degrees) return TWO_WAY_VERBS[position]?.(part) ?? `${part} ${position}`;
  const way = side === "L" ? t(" left", " naar links") : side ? t(" right", " naar rechts") : "";
  const angle = degrees ? t(` to ${degrees}°`, ` op ${degrees}°`) : "";
  return t(`turn ${part}${way}${angle}`, `${part}${way}${angle} draaien`);
}

/**
 * "reverse lever 1" for "set handel 1 reversed"; anything but an operator's action stays as it is.
 * A button shows its label and not its id, so that is looked up among the post's `elements`.
 */
export function actionInWords(action: string, elements: readonly Element[]): string {
  const [verb, ...words] = action.split(" ");
  const [first = "", second = "", third = ""] = words;
  const label = elements.find(({ kind, id }) => kind === first && id === second)?.label;
  const part = `${kindName(first)} ${first === "knop" && label ? `“${label}”` : lettering(second)}`;
  const ofButton = (en: string, nl: string) => (first === "knop" ? t(en, nl) : action);
  switch (verb) {
    case "set":
      return settingInWords(part, third);
    case "press":
      return ofButton(`press ${part}`, `${part} indrukken`);
    case "hold":
      return ofButton(`hold ${part} down`, `${part} ingedrukt houden`);
    case "release":
      return ofButton(`let go of ${part}`, `${part} loslaten`);
    case "unseal":
      return t(`break the seal of ${part}`, `${part} ontzegelen`);
    case "block": {
      const windows = words.map(lettering).join(t(" with ", " met "));
      return t(`block window ${windows}`, `venster ${windows} bedienen`);
    }
    case "ring":
      return `${t(`ring ${first}`, `${first} wekken`)} ${bellCodeSymbols(second)}`.trim();
    case "phone":
      return t(`telephone ${first}`, `${first} opbellen`);
    case "order": {
      const [train = "", , , signal = "", , speed] = words;
      const order = t(
        `order train ${train} past signal ${signal}`,
        `lastgeving aan trein ${train} voor sein ${signal}`,
      );
      return speed ? `${order}, ${speed} ${t("km/h", "km/u")}` : order;
    }
    default:
      return action;
  }
}
