// An operator's action in the words of someone at a panel.
import type { Action } from "@api/seat";
import type { Element } from "@api/station";

import { angleOf } from "./angles";
import { t } from "./language";
import { bellCodeSymbols, elementName, lettering } from "./names";

const TWO_WAY_VERBS: Partial<Record<string, (part: string) => string>> = {
  normal: (part) => t(`restore ${part}`, `${part} normaal leggen`),
  reversed: (part) => t(`reverse ${part}`, `${part} omleggen`),
  open: (part) => t(`open ${part}`, `${part} openen`),
  closed: (part) => t(`close ${part}`, `${part} sluiten`),
  in: (part) => t(`put ${part} in`, `${part} insteken`),
  out: (part) => t(`take ${part} out`, `${part} uitnemen`),
};

/** Where the control ends up, which is true whichever way it had to go. */
function settingInWords(part: string, position: string): string {
  const [, side, degrees] = /^([LR]?)(\d*)$/.exec(position) ?? [];
  if (!side && !degrees) return TWO_WAY_VERBS[position]?.(part) ?? `${part} ${position}`;
  const hand = side === "L" ? t("left", "links") : side ? t("right", "rechts") : "";
  if (!degrees) return t(`set ${part} to the ${hand}`, `${part} naar ${hand} leggen`);
  const place = `${degrees}° ${hand}`.trim();
  return t(`set ${part} to ${place}`, `${part} op ${place} zetten`);
}

/** Which way a knob or crank has to turn from where it stands, and how far. */
function turnInWords(part: string, element: Element, from: string, to: string): string {
  const [start, end] = [angleOf(element, from), angleOf(element, to)];
  const way = end < start ? t("left", "naar links") : t("right", "naar rechts");
  const degrees = /\d+/.exec(to)?.[0];
  const stop = to === "normal" ? t("normal", "normaal") : degrees && `${degrees}°`;
  const until = stop ? t(` to ${stop}`, ` tot ${stop}`) : "";
  return start * end >= 0 && Math.abs(end) < Math.abs(start)
    ? t(`turn ${part} back ${way}${until}`, `${part} ${way} terugdraaien${until}`)
    : t(`turn ${part} ${way}${until}`, `${part} ${way} draaien${until}`);
}

/**
 * "reverse lever 1" for setting handel 1 to reversed. The parts are looked up among `elements`, which
 * are one post's and the railway's. `stateOf` tells how things stand before the action.
 */
export function actionInWords(
  { verb }: Action,
  elements: readonly Element[],
  stateOf: (key: string) => string,
): string {
  const elementOf = (kind: string, id: string) =>
    elements.find((element) => element.kind === kind && element.id === id);
  const partOf = ({ kind = "knop", id }: { kind?: string; id: string }) => {
    const element = elementOf(kind, id);
    return element ? elementName(element) : lettering(id);
  };
  switch (verb.case) {
    case "set": {
      const { kind, id, position } = verb.value;
      const element = elementOf(kind, id);
      const from = element && stateOf(element.key);
      // Only a control with more than two positions has a side to choose.
      return from && from !== position && element.states.length > 2
        ? turnInWords(partOf(verb.value), element, from, position)
        : settingInWords(partOf(verb.value), position);
    }
    case "press":
      return t(`press ${partOf(verb.value)}`, `${partOf(verb.value)} indrukken`);
    case "hold":
      return t(`hold ${partOf(verb.value)} down`, `${partOf(verb.value)} ingedrukt houden`);
    case "release":
      return t(`let go of ${partOf(verb.value)}`, `${partOf(verb.value)} loslaten`);
    case "unseal":
      return t(`break the seal of ${partOf(verb.value)}`, `${partOf(verb.value)} ontzegelen`);
    case "block": {
      // The kind is one word, which is said once for them all.
      const windows = verb.value.windows.map((id) =>
        partOf({ kind: "venster", id }).replace(/^\S+ /, ""),
      );
      const [others, last = ""] = [windows.slice(0, -1).join(", "), windows.at(-1)];
      return others
        ? t(
            `block windows ${others} and ${last} together`,
            `vensters ${others} en ${last} samen bedienen`,
          )
        : t(`block window ${last}`, `venster ${last} bedienen`);
    }
    case "ring": {
      const { to, code } = verb.value;
      return `${t(`ring ${to}`, `${to} wekken`)} ${bellCodeSymbols(code)}`.trim();
    }
    case "phone":
      return t(`telephone ${verb.value.to}`, `${verb.value.to} opbellen`);
    case "order": {
      const { train, speedKmh } = verb.value;
      const id = verb.value.signal;
      // The signal may be out of this post's sight.
      const signal = elementOf("sein", id)
        ? partOf({ kind: "sein", id })
        : t(`signal ${id}`, `sein ${id}`);
      const order = t(
        `order train ${train} past ${signal}`,
        `lastgeving aan trein ${train} voor ${signal}`,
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
