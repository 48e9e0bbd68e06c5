import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

export type Way = "to-server" | "to-browser";

/** A relay on loopback that can go dead without closing anything, as a real network does. */
export class Cable {
  readonly #sockets = new Set<Socket>();
  readonly #relay;
  #dead: readonly Way[] = [];
  #bytesPerSecond = Infinity;

  constructor(serverPort: number) {
    this.#relay = createServer((browser) => {
      const server = connect(serverPort, "127.0.0.1");
      this.#carry(browser, server, "to-server");
      this.#carry(server, browser, "to-browser");
    });
  }

  /** Gives the port for the browser. */
  async plugIn(): Promise<number> {
    await once(this.#relay.listen(0, "127.0.0.1").unref(), "listening");
    return (this.#relay.address() as AddressInfo).port;
  }

  cut(...ways: Way[]): void {
    this.#dead = ways;
  }

  throttle(bytesPerSecond: number): void {
    this.#bytesPerSecond = bytesPerSecond;
  }

  /** A stream that has lost bytes cannot go on, so what was open is closed. */
  mend(): void {
    this.#dead = [];
    for (const socket of this.#sockets) socket.destroy();
    this.#sockets.clear();
  }

  #carry(from: Socket, to: Socket, way: Way): void {
    const alive = () => !this.#dead.includes(way);
    this.#sockets.add(from.unref());
    from.on("data", (bytes) => {
      if (!alive()) return;
      to.write(bytes);
      if (this.#bytesPerSecond === Infinity) return;
      from.pause();
      setTimeout(() => from.resume(), (1000 * bytes.length) / this.#bytesPerSecond);
    });
    from.on("close", () => this.#dead.length === 0 && to.end());
    from.on("error", () => from.destroy());
  }
}
