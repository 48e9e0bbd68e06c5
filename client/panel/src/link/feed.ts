import {
  type ActRequestSchema,
  type ActResponse,
  SeatService,
  type SetPaceRequest,
} from "@api/seat";
import type { Joined, Update } from "@api/view";
import type { MessageInitShape } from "@bufbuild/protobuf";
import { useEffect, useMemo } from "preact/hooks";

import { language } from "../common/language";
import { Store, useStore } from "../common/store";
import { attend } from "./attend";
import { CallError, Code, type Connection } from "./connection";
import { advance, type Scene } from "./scene";

export type Command = NonNullable<MessageInitShape<typeof ActRequestSchema>["command"]>;

export type PaceChange = Pick<SetPaceRequest, "paused" | "runsAhead">;

/** A claim to a seat. With `rejoin` it fails if another client has had the seat since this one. */
export interface SeatClaim {
  readonly name: string;
  readonly clientId: string;
  readonly rejoin: boolean;
}

export interface FeedState {
  readonly scene?: Scene;
  readonly joined?: Joined;
  /** Whether the scene is the server's present one, so that controls may be worked. */
  readonly live: boolean;
  /** Why the stream has ended for good. */
  readonly ending?: { readonly code: number; readonly message: string };
}

const REOPEN_MS = 1000;

// `crypto.randomUUID` is missing from pages that are served without TLS.
export const randomId = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** Follows one exercise, as a seat or as a watcher, across lost links; and acts on it. */
export class Feed {
  readonly state = new Store<FeedState>({ live: false });
  #serverAheadMs = 0;
  /** The way to cancel each stream that may be open. Only the last is listened to. */
  #streams: (() => void)[] = [];
  #timer: number | undefined;
  #stopAttending: (() => void) | undefined;

  /** `exercise` may be empty when the connection's secret implies it. `post` narrows the view. */
  constructor(
    readonly connection: Connection,
    readonly exercise: string,
    private claim?: SeatClaim,
    private readonly post?: string,
  ) {}

  /** Returns the function that stops it. */
  start(): () => void {
    const unfollow = this.connection.link.follow(() => this.#open());
    return () => {
      unfollow();
      this.#close();
    };
  }

  /** If the link fails first, asks again once it is back: the same id acts only once. */
  async act(command: Command): Promise<ActResponse> {
    const sentMs = BigInt(Math.round(performance.now() + this.#serverAheadMs));
    const request = {
      exercise: this.exercise,
      commandId: randomId(),
      sentMs,
      command,
      language: language.value,
    };
    const send = () =>
      this.connection.call(SeatService.method.act, {
        ...request,
        connection: this.state.value.joined?.connection,
      });
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof CallError) || error.code !== Code.unavailable) throw error;
      await this.#live();
      return send();
    }
  }

  /** The server ends the old stream. If this page dropped it, that would count as a lost link. */
  rename(name: string): void {
    if (!this.claim) return;
    this.claim = { ...this.claim, name };
    this.state.set({ ...this.state.value, ending: undefined });
    this.#addStream();
  }

  async setPace(change: PaceChange): Promise<void> {
    await this.connection.call(SeatService.method.setPace, {
      ...change,
      connection: this.state.value.joined?.connection,
      language: language.value,
    });
  }

  async leave(): Promise<void> {
    const { connection } = this.state.value.joined ?? {};
    await this.connection.call(SeatService.method.leave, { connection });
  }

  #live(): Promise<void> {
    return new Promise((resolve) => {
      const unfollow = this.state.follow(({ live }) => {
        if (!live) return;
        resolve();
        queueMicrotask(() => unfollow());
      });
    });
  }

  #open(): void {
    this.#close();
    this.#addStream();
  }

  #addStream(): void {
    clearTimeout(this.#timer);
    const { scene, joined, ending } = this.state.value;
    if (this.connection.link.value.state !== "up" || ending) return;
    const request = { exercise: this.exercise, post: this.post, afterSeq: scene?.seq };
    const index = this.#streams.length;
    const isLatest = () => this.#streams.length <= index + 1;
    const receive = (update: Update) => {
      if (isLatest()) this.#receive(update);
    };
    const end = (code: number, message: string) => {
      if (isLatest()) this.#end(code, message);
    };
    if (this.claim) {
      const join = {
        ...request,
        ...this.claim,
        rejoin: this.claim.rejoin || !!joined,
        language: language.value,
      };
      this.#streams.push(this.connection.stream(SeatService.method.join, join, receive, end));
    } else {
      this.#streams.push(this.connection.stream(SeatService.method.watch, request, receive, end));
    }
  }

  #close(): void {
    clearTimeout(this.#timer);
    this.#stopAttending?.();
    for (const cancel of this.#streams.splice(0)) cancel();
  }

  #receive(update: Update): void {
    this.#serverAheadMs = Number(update.serverTimeMs) - performance.now();
    const before = this.state.value;
    if (update.body.case === "joined") {
      this.#stopAttending?.();
      this.#stopAttending = attend(this.connection, update.body.value);
      this.state.set({ ...before, joined: update.body.value });
    } else {
      this.state.set({ ...before, scene: advance(before.scene, update), live: true });
    }
  }

  #end(code: number, message: string): void {
    this.#stopAttending?.();
    const ending = code === Code.unavailable ? undefined : { code, message };
    this.state.set({ ...this.state.value, live: false, ending });
    if (!ending) this.#timer = setTimeout(() => this.#open(), REOPEN_MS);
  }
}

export function useFeed(
  connection: Connection,
  exercise: string,
  claim?: SeatClaim,
  post?: string,
): [Feed, FeedState] {
  const feed = useMemo(
    () => new Feed(connection, exercise, claim, post),
    [connection, exercise, claim, post],
  );
  useEffect(() => feed.start(), [feed]);
  return [feed, useStore(feed.state)];
}
