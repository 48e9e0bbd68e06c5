// The operator language's words and the protocol's values, as people read them.
import type { Element, Layout, Station } from "@api/station";

import { DUTCH_STATES } from "../../generated/dutch_states";
import type { Box } from "../link/scene";
import { type Glossary, say, t, type Text, translate } from "./language";

/** In English a state is the operator language's word, except for these. */
const ENGLISH_STATES = new Map([
  ["held", "held down"],
  ["on-sight", "on sight"],
]);

/** What the diagram says of a distant signal at stop, and of a crossing that nobody works. */
const APPEARANCES: Glossary = {
  caution: ["caution", "langzaam rijden"],
  automatic: ["automatic", "automatisch"],
};

const CATEGORIES: Glossary = {
  stopping: ["stopping", "stoptrein"],
  through: ["through", "doorgaand"],
  goods: ["goods", "goederen"],
  shunt: ["shunt", "rangeerdeel"],
};

/** What the server puts where it has no name to give. */
const NAMELESS: Glossary = {
  "(forgotten)": ["(forgotten)", "(vergeten)"],
  instructor: ["instructor", "instructeur"],
  trainee: ["trainee", "cursist"],
};

export const operatorInWords = (name: string): string => translate(NAMELESS, name);
export const categoryName = (category: string): string => translate(CATEGORIES, category);

export function stateName(state: string): string {
  const dutch = DUTCH_STATES.get(state);
  return dutch ? t(ENGLISH_STATES.get(state) ?? state, dutch) : translate(APPEARANCES, state);
}

/** An id as it is painted on the apparatus: "exit main" for "exit-main", but "A1-3" as it is. */
export const lettering = (id: string): string => id.replace(/(?<=[a-z])-(?=[a-z])/g, " ");

/** "— · —" for the bell code "-.-". */
export const bellCodeSymbols = (code: string): string =>
  code.replaceAll("-", "— ").replaceAll(".", "· ").trim();

/** "lever 1". The server names every part, so that its sentences and the panel's agree. */
export const elementName = (element: Element): string => say(element.name);

/** Its name without the kind: "A1-3", or "North exit" for `signal “North exit”`. */
export const letteringOf = (element: Element): string =>
  /“(.*)”/.exec(elementName(element))?.[1] ?? element.id;

/** The name of the one among `elements` that has this key. */
export const nameAmong = (elements: readonly Element[], key: string): string =>
  say(elements.find((element) => element.key === key)?.name);

/** The lettering of a signal that is known by its id. */
export function signalLettering(station: Station, id: string): string {
  const signal = station.elements.find((one) => one.kind === "sein" && one.id === id);
  return signal ? letteringOf(signal) : id;
}

/** "North" for a line whose id is a word, and "a" for line a. A track's id stays as it is. */
export function lineName(layout: Layout | undefined, id: string): string {
  const line = /[a-z]{2}/.test(id) ? layout?.lines.find((one) => one.id === id) : undefined;
  return line ? say(line.title) : id;
}

/** A refusal, an incident or a message. Its `text` has the operator language's names. */
export const wordingOf = ({ wording, text }: { wording?: Text; text?: Text }): string =>
  say(wording ?? text);

/** "lever 1, wl. 1": its name, and then what else its plate says. */
export function fullName(element: Element): string {
  const name = elementName(element);
  const { id, label } = element;
  return label && label !== id && !name.includes("“") ? `${name}, ${label}` : name;
}

/** "lever 1: works points 1" */
export function explanation(element: Element): string {
  const about = say(element.about);
  return about ? `${elementName(element)}: ${about}` : fullName(element);
}

/** "North: Dispatcher" */
export const boxName = ({ station, post }: Box): string =>
  `${say(station.title)}: ${say(post.title)}`;

export function headingOf({ station, post }: Box): { title: string; subtitle: string } {
  const place = say(station.title);
  return post.role === "neighbour"
    ? { title: say(post.title), subtitle: t(`neighbour of ${place}`, `buurpost van ${place}`) }
    : { title: place, subtitle: say(post.title) };
}

/** What the server calls a trainee who has given no name. */
export const UNNAMED = "trainee";

/** "T" for "north.T". */
export const shortPost = (post: string): string => post.slice(post.indexOf(".") + 1);

/** "07:05", or "07:05:09", on the exercise's clock. */
export function timeOfDay(ms: bigint | number, precision: "minutes" | "seconds"): string {
  return new Date(Number(ms)).toISOString().slice(11, precision === "minutes" ? 16 : 19);
}
