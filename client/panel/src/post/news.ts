import type { Post } from "@api/station";
import { useEffect, useMemo } from "preact/hooks";

import type { Scene } from "../link/scene";

/** The last record that each post has had on the screen. A snapshot brings new posts. */
const shownUntil = new WeakMap<Post, bigint>();

/**
 * The record after which bells, calls and alarms are news at this post. What sounded before the
 * trainee turned to another page does not sound again when they come back.
 */
export function useNewsAfter({ seq, snapshotSeq }: Scene, post: Post): bigint {
  const after = useMemo(() => shownUntil.get(post) ?? snapshotSeq, [post, snapshotSeq]);
  useEffect(() => void shownUntil.set(post, seq), [post, seq]);
  return after;
}
