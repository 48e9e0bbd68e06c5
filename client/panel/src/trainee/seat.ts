// One person may have several tabs or devices open, and a seat goes to one of them. The tab that
// loses it to another stands by: it watches, at this post and the next, until it is asked to work or
// the seat stays empty. No tab takes a seat by itself from one that works it, so they cannot fight.
import { Seat_Holder as Holder } from "@api/view";
import { useCallback, useEffect, useMemo, useState } from "preact/hooks";

import { remembered, useStore } from "../common/store";
import { usePageVisible } from "../common/visibility";
import { Code, type Connection } from "../link/connection";
import { Feed, type FeedState, randomId, type SeatClaim } from "../link/feed";
import { seatedAs, standingBy } from "../link/session";
import type { OwnPlace } from "./desk";

/** The place at which this tab last had its seat. Only there can it come back after a reload. */
const seatedAt = remembered("seated-at", "", "sessionStorage");

const RETRY_MS = 2000;

/** The time that the working tab has to reload, or to follow to a new place, and keep the seat. */
const LEFT_EMPTY_MS = 5000;

/** The name is the server's to give. */
function claimOf(place: string, afresh = false): SeatClaim {
  const known = seatedAs.value !== "";
  const rejoin = !afresh && known && seatedAt.value === place;
  return { name: "", clientId: known ? seatedAs.value : randomId(), rejoin };
}

export interface TraineeSeat extends FeedState {
  readonly feed: Feed;
  /** Whether this tab only watches the post. */
  readonly watching: boolean;
  /** The name of whoever is at the post; undefined for a robot, nobody, or a lost link. */
  readonly worker: string | undefined;
  /** Takes the seat for this tab, from whoever has it. */
  readonly take: () => void;
}

/** Keeps a trainee at one place, which must not change while the component lives. */
export function useSeat(connection: Connection, { key, crew, member }: OwnPlace): TraineeSeat {
  // Each new object here opens a new stream: with a claim to join, and without one to watch.
  const [wish, setWish] = useState(() =>
    member.looksOn || standingBy.value ? {} : { claim: claimOf(key) },
  );
  const { exercise } = crew;
  const feed = useMemo(
    () => new Feed(connection, exercise, wish.claim),
    [connection, exercise, wish],
  );
  useEffect(() => feed.start(), [feed]);
  const state = useStore(feed.state);
  const { scene, joined, live, ending } = state;
  const take = useCallback(() => {
    standingBy.set("");
    setWish({ claim: claimOf(key, true) });
  }, [key]);

  useEffect(() => {
    if (!joined || !wish.claim) return;
    seatedAs.set(wish.claim.clientId);
    seatedAt.set(key);
  }, [joined, wish, key]);

  useEffect(() => {
    if (!ending || ending.code === Code.ok) return undefined;
    if (ending.code === Code.aborted && wish.claim) {
      setWish({});
      return undefined;
    }
    const timer = setTimeout(() => setWish(wish.claim ? { claim: claimOf(key) } : {}), RETRY_MS);
    return () => clearTimeout(timer);
  }, [ending, wish, key]);

  // Who has the seat tells why this tab lost it. If the view is of another post, the place has
  // changed, and the desk is about to say so.
  const seat = scene?.seats.find(({ post }) => post === member.post);
  const worker = seat?.holder === Holder.PERSON ? seat.name : undefined;
  const displaced =
    !wish.claim && !member.looksOn && live && scene?.description.post === member.post;
  const standby = useStore(standingBy);
  useEffect(() => {
    if (!displaced || standby) return;
    if (worker === member.name) standingBy.set("displaced");
    else if (worker === undefined) take();
  }, [displaced, standby, worker, member.name, take]);

  const visible = usePageVisible();
  const mayStepIn = displaced && standby === "displaced" && worker === undefined && visible;
  useEffect(() => {
    if (!mayStepIn) return undefined;
    const timer = setTimeout(take, LEFT_EMPTY_MS);
    return () => clearTimeout(timer);
  }, [mayStepIn, take]);

  return { ...state, feed, watching: !wish.claim, worker, take };
}
