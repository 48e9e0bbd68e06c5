import type { Element } from "@api/station";
import { useRef } from "preact/hooks";

import { useTemporary } from "../common/hooks";
import { soundMovement, soundRefusal } from "../sound/mechanisms";
import { usePost } from "./post_context";

const STRAIN_MS = 380;
const GIVE = 0.14;

export interface Movement {
  readonly state: string;
  /** The place of `state` among the positions; off by a fraction while it strains at a lock. */
  readonly notch: number;
  readonly straining: boolean;
  readonly moveTo: (position: string) => void;
}

/** A control moves only once the server says so. A refused one strains at its lock and falls back. */
export function useMovement(element: Element, positions: readonly string[]): Movement {
  const { stateOf, act } = usePost();
  const [strain, setStrain] = useTemporary<{ from: string; give: number }>(STRAIN_MS);
  const state = stateOf(element.key);
  const notch = Math.max(0, positions.indexOf(state));
  const moveTo = (position: string) => {
    const { kind, id } = element;
    void act({ case: "set", value: { kind, id, position } }).then((accepted) => {
      if (accepted) {
        soundMovement(kind, position);
      } else {
        soundRefusal();
        setStrain({ from: state, give: GIVE * Math.sign(positions.indexOf(position) - notch) });
      }
    });
  };
  const give = strain?.from === state ? strain.give : 0;
  return { state, notch: notch + give, straining: give !== 0, moveTo };
}

/** What `value` was before it last changed; undefined if it has not, so that a new page is still. */
export function useFormer<T>(value: T): T | undefined {
  const seen = useRef<{ value: T; former?: T }>({ value });
  if (seen.current.value !== value) seen.current = { value, former: seen.current.value };
  return seen.current.former;
}
