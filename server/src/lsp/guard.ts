import {
  type CancellationToken,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { FileError } from '../workspace/file-system';
import { within } from './background';
import type { LoadedManifest, Session } from './session';
import { isVirtual, toUri } from './uris';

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
      stopIfCancelled(token);
      return await handler(params, token);
    } catch (error) {
      if (error instanceof ResponseError) throw error;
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

export function stopIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested) {
    throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
  }
}

/** How long a request may wait for the first reading of the workspace. */
export type Patience = 'none' | 'brief' | 'full';

const BRIEF_MS = 150;

export async function awaitIndex({ workspace, background }: Session, patience: Patience): Promise<void> {
  if (patience === 'full') await background.idle;
  else if (patience === 'brief' && !workspace.index.complete) {
    await within(BRIEF_MS, background.idle);
  }
}

/** As `guard`, for a request about an open manifest. Any other document gets `null`. */
export function forManifest<Params extends { textDocument: TextDocumentIdentifier }, Result>(
  session: Session,
  name: string,
  patience: Patience,
  handler: (loaded: LoadedManifest, params: Params) => Result,
): (params: Params, token: CancellationToken) => Promise<Result | null> {
  return guard(session, name, async (params: Params, token) => {
    const document = session.documentAt(params.textDocument.uri);
    const version = document?.text.version;
    if (!document || !(await session.settled((snapshot) => document.manifest(snapshot)))) return null;
    await awaitIndex(session, patience);
    return session.settled((snapshot) => {
      stopIfCancelled(token);
      if (document.text.version !== version) {
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
      }
      const loaded = session.loadedAt(document.path, snapshot);
      return loaded ? handler(loaded, params) : null;
    });
  });
}
