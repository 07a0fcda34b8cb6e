const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Holds off an interrupt until `work` has ended, and then ends the process by it, as a shell expects. */
export async function holdingInterrupts<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const received: NodeJS.Signals[] = [];
  const hold = (name: NodeJS.Signals): void => {
    received.push(name);
    controller.abort();
  };
  // Once, so that a second interrupt ends a run that hangs.
  for (const name of SIGNALS) process.once(name, hold);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, hold);
    if (received[0]) process.kill(process.pid, received[0]);
  }
}
