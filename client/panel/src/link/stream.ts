import type { DescMessage, MessageInitShape, MessageShape } from "@bufbuild/protobuf";
import { useEffect, useState } from "preact/hooks";

import { useStore } from "../common/store";
import { Code, type Connection, type Method } from "./connection";

export interface Latest<T> {
  /** It stays while the link is down. */
  readonly value?: T;
  /** Whether `value` is the server's present one. */
  readonly live: boolean;
  /** Why the stream ended, unless a lost link explains it. */
  readonly problem?: string;
}

const REOPEN_MS = 1000;

/**
 * Follows a stream that sends its whole message at each change, and opens it again whenever it ends.
 * `request` must be the same object from one drawing to the next.
 */
export function useLatest<I extends DescMessage, O extends DescMessage>(
  connection: Connection,
  method: Method<I, O>,
  request: MessageInitShape<I>,
): Latest<MessageShape<O>> {
  const [latest, setLatest] = useState<Latest<MessageShape<O>>>({ live: false });
  const up = useStore(connection.link).state === "up";
  useEffect(() => {
    if (!up) return undefined;
    let cancel: (() => void) | undefined;
    let timer: number | undefined;
    const end = (code: number, message: string) => {
      const problem = code === Code.unavailable ? undefined : message;
      setLatest(({ value }) => ({ value, live: false, problem }));
      timer = setTimeout(open, REOPEN_MS);
    };
    const open = () => {
      cancel = connection.stream(method, request, (value) => setLatest({ value, live: true }), end);
    };
    open();
    return () => {
      clearTimeout(timer);
      cancel?.();
    };
  }, [connection, method, request, up]);
  return latest;
}
