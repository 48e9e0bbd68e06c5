import { useLayoutEffect } from "preact/hooks";

import { usePageVisible } from "../common/visibility";
import { Connection } from "./connection";
import { isRemembered } from "./enrolments";
import { enter } from "./session";

// Each try counts as a wrong guess against the address, which a whole class may share.
const FIRST_PAUSE_MS = 15_000;
const LONGEST_PAUSE_MS = 120_000;

/**
 * Tries a refused personal code now and then, and goes in once it is good again, as it is when the
 * instructor takes somebody back. It stops when this browser no longer remembers the code.
 */
export function useReturnWhenValid(code: string): void {
  const visible = usePageVisible();
  useLayoutEffect(() => {
    if (!code || !visible) return undefined;
    let connection: Connection | undefined;
    const tryAfter = (pauseMs: number): number =>
      setTimeout(() => {
        if (!isRemembered(code)) return;
        connection = new Connection(code);
        connection.link.follow(({ state }) => {
          if (state === "connecting") return;
          connection?.close();
          if (state === "up") enter(code);
          else timer = tryAfter(Math.min(2 * pauseMs, LONGEST_PAUSE_MS));
        });
      }, pauseMs);
    let timer = tryAfter(FIRST_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      connection?.close();
    };
  }, [code, visible]);
}
