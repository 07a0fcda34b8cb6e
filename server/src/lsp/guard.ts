import { type CancellationToken, ErrorCodes, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { FileError } from '../disk/file-system';
import { Cancelled } from '../engine/jobs';
import { step, type Steps } from '../engine/steps';
import { Watch } from '../engine/watch';
import { RenameRefused } from '../features/rename';
import type { Session } from './session';
import { withTimeout } from './timers';
import { isVirtual, toUri } from './uris';

// How long a quick request waits for the first reading of the workspace.
const BRIEF_MS = 150;
// After so many tries, the files are changing faster than they can be read.
const MAX_TRIES = 5;

export const refusal = (message: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, message);

/** Wraps a handler so that it runs only while the server does, and so that its failure is logged and ends only its request. */
export function guard<Params, Result>(
  session: Session,
  name: string,
  handler: (params: Params, token: CancellationToken) => Result | Promise<Result>,
): (params: Params, token: CancellationToken) => Promise<Result> {
  return async (params, token) => {
    if (session.phase === 'starting') {
      throw new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialised.');
    }
    if (session.phase === 'shut down') throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has shut down.');
    await session.configured;
    try {
      if (token.isCancellationRequested) throw new Cancelled();
      return await handler(params, token);
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      if (error instanceof Cancelled) {
        throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
      }
      if (error instanceof RenameRefused) throw refusal(error.message);
      if (error instanceof FileError) {
        throw refusal(`${isVirtual(error.path) ? toUri(error.path) : error.path} ${error.reason}.`);
      }
      session.logFailure(`The ${name} request failed`, error);
      throw new ResponseError(
        ErrorCodes.InternalError,
        `Waybill's ${name} failed. Its output channel has the details.`,
      );
    }
  };
}

/**
 * A result that holds for the files as they are now, whatever events were missed. Fetching costs more than a look at
 * a disk, so remote files are revalidated only for a result that `isEdit`, unless all of them just were.
 */
export function* revalidated<T>(
  watch: Watch<T>,
  isEdit: (result: T) => boolean = () => false,
  isRevalidated = false,
): Steps<T> {
  try {
    const first = yield* step(() => watch.read());
    yield* watch.revalidate(isEdit(first) && !isRevalidated ? 'remote' : 'local');
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const result = yield* step(() => watch.read());
      if (!watch.isMaybeStale || !isEdit(result)) return result;
    }
    throw refusal('The files keep changing. Try again when they have settled.');
  } finally {
    watch.dispose();
  }
}

export const answer = <T>(session: Session, compute: () => T, token?: CancellationToken): Promise<T> =>
  session.run(revalidated(Watch.of(compute)), token);

/** How much of the workspace a request needs. `all` is read afresh, for an answer that must miss no package. */
export type Need = 'nothing' | 'index' | 'all';

export async function prepare(session: Session, need: Need, token: CancellationToken): Promise<void> {
  const { workspace } = session;
  if (need === 'all') await session.run(workspace.revalidate('remote'), token);
  else if (need === 'index' && workspace.index.isPending) {
    await withTimeout(BRIEF_MS, session.runInBackground(workspace.index.update(), token));
  }
}
