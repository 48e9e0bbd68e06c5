import type { Action, ActionSchema } from "@api/seat";
import type { ElementState } from "@api/view";
import type { MessageInitShape } from "@bufbuild/protobuf";
import { createContext } from "preact";
import { useContext, useEffect, useRef } from "preact/hooks";

export type Verb = NonNullable<MessageInitShape<typeof ActionSchema>["verb"]>;

/** Why a part stands out. */
export type Mark =
  | "cause" // It prevents a move.
  | "hint" // The coach says to work it,
  | "awaited" // or to wait for it.
  | "shown" // A lesson's card is about it.
  | "lit" // It works, or is worked by, the part that is being explained.
  | "chosen" // It is being explained,
  | "locks" // or that part locks it,
  | "locked-by" // or is locked by it,
  | "interlocked"; // or both.

/** What a part of the apparatus or the diagram needs of its page. */
export interface PostContextValue {
  readonly stateOf: (key: string) => string;
  /** What a block window shows. */
  readonly colourOf: (key: string) => string;
  readonly markOf: (key: string) => Mark | undefined;
  /** The step that the coach advises. */
  readonly hinted: Action["verb"] | undefined;
  /** Resolves to whether the server accepted it. The page tells the operator why not. */
  readonly act: (verb: Verb) => Promise<boolean>;
  /** Shows a passing remark on how a control is worked. */
  readonly remark: (text: string) => void;
  /** Says what the part under the pointer does. */
  readonly describe: (text: string) => void;
  /** Whether bells sound here; they do not in a replay, or without a link. */
  readonly audible: boolean;
}

/** For looking only. */
export function readOnlyPost(states: ReadonlyMap<string, ElementState>): PostContextValue {
  return {
    stateOf: (key) => states.get(key)?.state ?? "",
    colourOf: (key) => states.get(key)?.colour ?? "",
    markOf: () => undefined,
    hinted: undefined,
    act: () => Promise.resolve(false),
    remark: () => undefined,
    describe: () => undefined,
    audible: false,
  };
}

export const PostContext = createContext(readOnlyPost(new Map()));
export const usePost = (): PostContextValue => useContext(PostContext);

/** Sounds `event` as soon as the post is audible, and not again when it is audible once more. */
export function useSoundOnce<T>(event: T | undefined, sound: (event: T) => void): void {
  const { audible } = usePost();
  const sounded = useRef<T>(undefined);
  useEffect(() => {
    if (!event || !audible || event === sounded.current) return;
    sounded.current = event;
    sound(event);
  });
}
