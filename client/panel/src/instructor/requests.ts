import { useCallback, useEffect, useState } from "preact/hooks";

import { useStore } from "../common/store";
import { type Connection, messageOf } from "../link/connection";

export interface ExerciseProps {
  readonly connection: Connection;
  readonly exercise: string;
}

export interface Answer<T> {
  readonly value?: T;
  readonly problem?: string;
}

/** Asks whenever `ask` changes or the link comes back, and again every `everyMs` if that is given. */
export function useAnswer<T>(
  connection: Connection,
  ask: () => Promise<T>,
  everyMs?: number,
): Answer<T> & { askAgain: () => void } {
  const [repeats, setRepeats] = useState(0);
  const [answer, setAnswer] = useState<Answer<T>>({});
  const up = useStore(connection.link).state === "up";
  useEffect(() => {
    if (!up) return undefined;
    let wanted = true;
    let timer: number | undefined;
    const settle = (next: (last: Answer<T>) => Answer<T>) => {
      if (!wanted) return;
      setAnswer(next);
      if (everyMs) timer = setTimeout(round, everyMs);
    };
    const round = () => {
      ask().then(
        (value) => settle(() => ({ value })),
        (error: unknown) => settle((last) => ({ ...last, problem: messageOf(error) })),
      );
    };
    round();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [ask, up, everyMs, repeats]);
  return { ...answer, askAgain: () => setRepeats((count) => count + 1) };
}

/** Runs what a click asks for, resolving to whether it worked; and tells what went wrong last. */
export function useAttempts(): [
  attempt: (work: () => Promise<unknown>) => Promise<boolean>,
  problem: string,
] {
  const [problem, setProblem] = useState("");
  const attempt = useCallback(async (work: () => Promise<unknown>) => {
    try {
      await work();
      setProblem("");
      return true;
    } catch (error) {
      setProblem(messageOf(error));
      return false;
    }
  }, []);
  return [attempt, problem];
}

export function download(name: string, parts: readonly (string | Uint8Array)[]): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts.map((part) => part.slice())));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
