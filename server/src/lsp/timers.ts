/** Settles with `promise`, or with nothing once the time is up. */
export function withTimeout<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), milliseconds);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Gives a function that asks for `work` to be done soon. A burst of calls gets one run, and no two runs overlap. */
export function coalesce(milliseconds: number, work: () => Promise<void>): () => void {
  let state: 'idle' | 'waiting' | 'running' | 'running and wanted' = 'idle';
  const request = (): void => {
    if (state === 'running') state = 'running and wanted';
    if (state !== 'idle') return;
    state = 'waiting';
    setTimeout(() => {
      state = 'running';
      void work().finally(() => {
        const isWanted = state === 'running and wanted';
        state = 'idle';
        if (isWanted) request();
      });
    }, milliseconds);
  };
  return request;
}
