interface Stoppable {
  start(): Promise<void>;
  dispose(): Promise<void>;
}

/** Keeps at most one client alive. A library client cannot be stopped while it starts, so each step waits for the last. */
export class Lifecycle<Client extends Stoppable> {
  #client: Client | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(private readonly create: () => Client) {}

  start(): Promise<Client> {
    return this.#next(async () => {
      const client = (this.#client ??= this.create());
      await client.start();
      return client;
    });
  }

  stop(): Promise<void> {
    return this.#next(async () => {
      const client = this.#client;
      this.#client = undefined;
      // A server that hangs cannot shut down in order. The client then ends its process, and says so in its channel.
      await client?.dispose().catch(() => undefined);
    });
  }

  #next<T>(step: () => Promise<T>): Promise<T> {
    const result = this.#last.then(step);
    this.#last = result.catch(() => undefined);
    return result;
  }
}
