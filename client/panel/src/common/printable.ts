// Names, titles and messages are written by others, and must not disturb the text around them.
import { type ComponentChildren, Fragment, h, options, type VNode } from "preact";

const CONTROL = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

// The blocks that Unicode keeps for Hebrew, Arabic and the other right-to-left scripts. A run goes
// on across spaces, digits and punctuation to the last such character before a Latin word.
const RIGHT_TO_LEFT = String.raw`[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]`;
const RIGHT_TO_LEFT_RUN = new RegExp(`(${RIGHT_TO_LEFT}(?:[^A-Za-z]*${RIGHT_TO_LEFT})?)`, "u");

/** Elements whose text can have no `bdi` in it. */
const TEXT_ONLY = new Set(["bdi", "option", "text", "textarea", "title", "tspan"]);
const SHOWN_ATTRIBUTES = ["title", "aria-label"];

function spellOut(character: string): string {
  const code = character.charCodeAt(0).toString(16);
  return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code.padStart(4, "0")}`;
}

/** Spells out control and direction characters as the terminal client does: `\x1b`, `\u202e`. */
export const printable = (text: string): string => text.replace(CONTROL, spellOut);

/** Likewise, but line ends and tabs stay; a page shows them as spaces. */
const printableLines = (text: string): string =>
  text.replace(CONTROL, (found) => ("\n\t".includes(found) ? found : spellOut(found)));

/** Otherwise a right-to-left name draws the numbers and punctuation after it to its other side. */
function isolate(text: string): ComponentChildren {
  const parts = text.split(RIGHT_TO_LEFT_RUN);
  if (parts.length === 1) return text;
  // The outer element keeps the parts together as one item of a flexible box.
  const isolated = parts.map((part, index) => (index % 2 ? h("bdi", null, part) : part));
  return h("bdi", { dir: "ltr" }, isolated);
}

function mapText(children: unknown, change: (text: string) => ComponentChildren): unknown {
  if (typeof children === "string") return change(children);
  return Array.isArray(children) ? children.map((child) => mapText(child, change)) : children;
}

function guard({ type, props }: VNode): void {
  if (typeof type !== "string" && type !== Fragment) return;
  const values = props as Record<string, unknown>;
  for (const name of SHOWN_ATTRIBUTES) {
    const value = values[name];
    if (typeof value === "string") values[name] = printableLines(value);
  }
  // A fragment may stand in any element.
  const mayIsolate = typeof type === "string" && !TEXT_ONLY.has(type);
  if (values.children === undefined) return;
  values.children = mapText(values.children, (text) =>
    mayIsolate ? isolate(printableLines(text)) : printableLines(text),
  );
}

/** From now on, all text on the page is made printable, so that no component has to think of it. */
export function guardRenderedText(): void {
  options.vnode = guard;
}
