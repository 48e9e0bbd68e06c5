// An operator's action in the words of someone at a panel.
import type { Action } from "@api/seat";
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
 * "reverse lever 1" for setting handel 1 to reversed. A button shows its label and not its id, so
 * that is looked up among the post's `elements`.
 */
export function actionInWords({ verb }: Action, elements: readonly Element[]): string {
  const partOf = ({ kind = "knop", id }: { kind?: string; id: string }) => {
    const label = elements.find((element) => element.kind === kind && element.id === id)?.label;
    return `${kindName(kind)} ${kind === "knop" && label ? `“${label}”` : lettering(id)}`;
  };
  switch (verb.case) {
    case "set":
      return settingInWords(partOf(verb.value), verb.value.position);
    case "press":
      return t(`press ${partOf(verb.value)}`, `${partOf(verb.value)} indrukken`);
    case "hold":
      return t(`hold ${partOf(verb.value)} down`, `${partOf(verb.value)} ingedrukt houden`);
    case "release":
      return t(`let go of ${partOf(verb.value)}`, `${partOf(verb.value)} loslaten`);
    case "unseal":
      return t(`break the seal of ${partOf(verb.value)}`, `${partOf(verb.value)} ontzegelen`);
    case "block": {
      const windows = verb.value.windows.map(lettering).join(t(" with ", " met "));
      return t(`block window ${windows}`, `venster ${windows} bedienen`);
    }
    case "ring": {
      const { to, code } = verb.value;
      return `${t(`ring ${to}`, `${to} wekken`)} ${bellCodeSymbols(code)}`.trim();
    }
    case "phone":
      return t(`telephone ${verb.value.to}`, `${verb.value.to} opbellen`);
    case "order": {
      const { train, signal, speedKmh } = verb.value;
      const order = t(
        `order train ${train} past signal ${signal}`,
        `lastgeving aan trein ${train} voor sein ${signal}`,
      );
      return speedKmh ? `${order}, ${speedKmh} ${t("km/h", "km/u")}` : order;
    }
    case "reverse":
      return t(
        `order train ${verb.value.train} to reverse`,
        `opdracht aan trein ${verb.value.train} om te keren`,
      );
    case undefined:
      return "";
  }
}
