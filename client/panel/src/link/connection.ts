import {
  ClientFrameSchema,
  type IdentifyResponse,
  ServerFrameSchema,
  ServerService,
} from "@api/server";
import {
  create,
  type DescMessage,
  type DescMethod,
  fromBinary,
  type MessageInitShape,
  type MessageShape,
  toBinary,
} from "@bufbuild/protobuf";

import { t } from "../common/language";
import { Store } from "../common/store";

/** The gRPC status codes that the panel tells apart. */
export const Code = {
  ok: 0,
  invalidArgument: 3,
  notFound: 5,
  alreadyExists: 6,
  failedPrecondition: 9,
  aborted: 10,
  internal: 13,
  unavailable: 14,
  dataLoss: 15,
  unauthenticated: 16,
} as const;

export class CallError extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

export type Link =
  | { readonly state: "connecting" | "rejected" }
  | { readonly state: "down"; readonly reason: string }
  | { readonly state: "up"; readonly identity: IdentifyResponse };

export type Method<I, O> = DescMethod & { readonly input: I; readonly output: O };

interface OpenCall {
  /** What has arrived of a large response. */
  readonly parts: Uint8Array[];
  receive(response: Uint8Array): void;
  end(code: number, message: string): void;
}

// A link that is dead in either direction is noticed within the sum of these two.
const PROBE_PAUSE_MS = 1000;
const PROBE_PATIENCE_MS = 3000;
const REDIAL_MS = 1000;
// A probe waits behind an upload, for which a link of 256 kbit/s is given the time.
const SLOW_BYTES_PER_MS = 32;
const LARGE_REQUEST_BYTES = 16384;

/** Carries calls over one WebSocket, which it dials again whenever it is lost. */
export class Connection {
  readonly link = new Store<Link>({ state: "connecting" });
  readonly #calls = new Map<number, OpenCall>();
  readonly #secret: string;
  #socket: WebSocket | undefined;
  #timer: number | undefined;
  #lastCall = 0;
  #probing = false;
  #uploadingUntil = 0;

  constructor(secret: string) {
    this.#secret = secret;
    this.#dial();
  }

  /** Rejects with a `CallError`; with `Code.unavailable` when the link is, or goes, down. */
  call<I extends DescMessage, O extends DescMessage>(
    method: Method<I, O>,
    request: MessageInitShape<I>,
  ): Promise<MessageShape<O>> {
    return new Promise((resolve, reject) => {
      this.stream(method, request, resolve, (code, message) => {
        if (code !== Code.ok) reject(new CallError(code, message));
      });
    });
  }

  /** Returns a function that cancels the call, after which neither callback is called. */
  stream<I extends DescMessage, O extends DescMessage>(
    method: Method<I, O>,
    request: MessageInitShape<I>,
    receive: (response: MessageShape<O>) => void,
    end: OpenCall["end"],
  ): () => void {
    const input: I = method.input;
    const output: O = method.output;
    const call = ++this.#lastCall;
    const value = {
      method: `/${method.parent.typeName}/${method.name}`,
      secret: this.#secret,
      request: toBinary(input, create(input, request)),
      inParts: true,
    };
    if (value.request.length >= LARGE_REQUEST_BYTES)
      this.#uploadingUntil = performance.now() + value.request.length / SLOW_BYTES_PER_MS;
    const cancel = () => {
      if (this.#calls.delete(call)) this.#send({ call, body: { case: "cancel", value: {} } });
    };
    const take = (bytes: Uint8Array) => {
      const response = decode(output, bytes);
      if (response) {
        receive(response);
      } else {
        cancel();
        end(Code.internal, unreadable());
      }
    };
    if (this.#send({ call, body: { case: "open", value } })) {
      this.#calls.set(call, { parts: [], receive: take, end });
    } else {
      end(Code.unavailable, noLink());
    }
    return cancel;
  }

  close(): void {
    this.#hangUp();
  }

  #send(frame: MessageInitShape<typeof ClientFrameSchema>): boolean {
    if (this.#socket?.readyState !== WebSocket.OPEN) return false;
    this.#socket.send(toBinary(ClientFrameSchema, create(ClientFrameSchema, frame)));
    return true;
  }

  #receive(bytes: ArrayBuffer): void {
    const frame = decode(ServerFrameSchema, new Uint8Array(bytes));
    if (!frame) {
      // It may have been the answer to any call, so none of them can go on waiting.
      this.#lose(unreadable(), Code.internal);
      return;
    }
    const call = this.#calls.get(frame.call);
    if (frame.part.length > 0) {
      call?.parts.push(frame.part);
      if (this.#probing) this.#awaitProbe(); // Its answer comes after the last part.
    }
    if (frame.response) call?.receive(joined([...call.parts.splice(0), frame.response]));
    // A response that could not be decoded has ended its call already.
    if (frame.end && this.#calls.delete(frame.call)) call?.end(frame.end.code, frame.end.message);
    // Every call carries the same secret, so the refusal of one holds for all.
    if (frame.end?.code === Code.unauthenticated) {
      this.#hangUp();
      this.link.set({ state: "rejected" });
    }
  }

  #dial(): void {
    const url = new URL("ws", location.href);
    url.protocol = url.protocol.replace("http", "ws");
    const socket = new WebSocket(url);
    socket.binaryType = "arraybuffer";
    socket.onopen = () => this.#probe();
    socket.onmessage = (event: MessageEvent<ArrayBuffer>) => this.#receive(event.data);
    socket.onclose = () => this.#lose();
    this.#socket = socket;
    this.#after(2 * PROBE_PATIENCE_MS, () => this.#lose());
  }

  // A browser shows no WebSocket pings, so a call that needs both directions stands in for one.
  #probe(): void {
    const socket = this.#socket;
    this.#probing = true;
    this.#awaitProbe();
    this.stream(
      ServerService.method.identify,
      {},
      (identity) => {
        this.#probing = false;
        this.#after(PROBE_PAUSE_MS, () => this.#probe());
        if (this.link.value.state !== "up") this.link.set({ state: "up", identity });
      },
      (code, message) => {
        const lost = code !== Code.ok && code !== Code.unauthenticated;
        if (lost && socket === this.#socket) this.#lose(message);
      },
    );
  }

  #awaitProbe(): void {
    const upload = Math.max(0, this.#uploadingUntil - performance.now());
    this.#after(upload + PROBE_PATIENCE_MS, () => this.#lose());
  }

  #lose(reason = "", code: number = Code.unavailable): void {
    this.#hangUp(code);
    this.#after(REDIAL_MS, () => this.#dial());
    this.link.set({ state: "down", reason });
  }

  #hangUp(code: number = Code.unavailable): void {
    clearTimeout(this.#timer);
    this.#probing = false;
    this.#uploadingUntil = 0;
    const socket = this.#socket;
    this.#socket = undefined;
    if (socket) {
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close();
    }
    const calls = [...this.#calls.values()];
    this.#calls.clear();
    for (const call of calls) call.end(code, code === Code.internal ? unreadable() : noLink());
  }

  #after(ms: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, ms);
  }
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

function decode<T extends DescMessage>(schema: T, bytes: Uint8Array): MessageShape<T> | undefined {
  try {
    return fromBinary(schema, bytes);
  } catch {
    return undefined;
  }
}

const unreadable = () =>
  t("The server's answer cannot be read.", "Het antwoord van de server is onleesbaar.");
const noLink = () => t("There is no link to the server.", "Er is geen verbinding met de server.");
