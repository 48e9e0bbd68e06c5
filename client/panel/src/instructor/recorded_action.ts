import { type Action, ActionSchema } from "@api/seat";
import { create } from "@bufbuild/protobuf";

import type { Verb } from "../apparatus/post_context";

/** The journal keeps an action as text alone. Undefined for anything but an operator's action. */
export function parseRecordedAction(text: string): Action | undefined {
  const verb = verbOf(text.split(" "));
  return verb && create(ActionSchema, { verb });
}

function verbOf([verb, ...words]: readonly string[]): Verb | undefined {
  const [first = "", second = "", third = ""] = words;
  switch (verb) {
    case "set":
      return { case: verb, value: { kind: first, id: second, position: third } };
    case "press":
    case "hold":
    case "release":
      return first === "knop" ? { case: verb, value: { id: second } } : undefined;
    case "unseal":
      return { case: verb, value: { kind: first, id: second } };
    case "block":
      return { case: verb, value: { windows: words } };
    case "ring":
      return { case: verb, value: { to: first, code: second } };
    case "phone":
      return { case: verb, value: { to: first, text: words.slice(1).join(" ") } };
    case "order": {
      if (second === "reverse") return { case: "reverse", value: { train: first } };
      const [train, , , signal, , speed] = words;
      return { case: verb, value: { train, signal, speedKmh: Number(speed) || undefined } };
    }
    default:
      return undefined;
  }
}
