import { SeatService } from "@api/seat";
import type { Joined } from "@api/view";

import { pageVisible } from "../common/visibility";
import type { Connection } from "./connection";

/** The server counts a page as frozen when it has missed about four of these. */
const REPEAT_MS = 2000;

/** Tells the server whether this page is in view, until the function returned is called. */
export function attend(link: Connection, { exercise, post, connection }: Joined): () => void {
  const tell = () => {
    const request = { exercise, post, connection, looking: pageVisible.value };
    // Whatever makes this call fail also ends the seat's stream, and is shown there.
    link.call(SeatService.method.attend, request).catch(() => undefined);
  };
  const unfollow = pageVisible.follow(tell);
  const timer = setInterval(tell, REPEAT_MS);
  return () => {
    unfollow();
    clearInterval(timer);
  };
}
