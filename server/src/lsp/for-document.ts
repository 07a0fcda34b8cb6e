// Requests about one open document.
import {
  type CancellationToken,
  LSPErrorCodes,
  type Position,
  ResponseError,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import type { NameInScript } from '../core/code-support';
import type { Context } from '../core/context';
import { Lines } from '../document/lines';
import { step, type Steps } from '../engine/steps';
import { Watch } from '../engine/watch';
import { nameInScript } from '../features/in-script';
import { manifestAt } from '../workspace/manifests';
import { contextsOfScript } from '../workspace/scripts';
import { guard, type Need, prepare, revalidated } from './guard';
import type { OpenDocument } from './open-document';
import type { Session } from './session';

interface DocumentParams {
  readonly textDocument: TextDocumentIdentifier;
  readonly position?: Position;
}

export interface OpenScript {
  readonly path: string;
  readonly text: string;
  readonly lines: Lines;
  /** Of each package that leads to it. */
  readonly contexts: readonly Context[];
}

export interface DocumentRequest<Params, Result> {
  readonly name: string;
  readonly needs: Need;
  readonly isEdit?: (result: Result) => boolean;
  /**
   * Whether Waybill answers for this position in a script. By default, it answers for a name that is passed to the
   * host's API.
   */
  readonly claims?: (context: Context, path: string, text: string, offset: number) => boolean;
  readonly inManifest: (context: Context, params: Params) => Result | Steps<Result>;
  readonly inScript?: (script: OpenScript, params: Params) => NoInfer<Result | Steps<Result>> | null;
}

const isSteps = <T>(result: T | Steps<T>): result is Steps<T> =>
  typeof result === 'object' && result !== null && 'next' in result;

/** Most requests in a script are for the editor's own support, and must not wait for the workspace to be read. */
function isOurs(
  { workspace }: Session,
  { path, text, couldBeManifest }: OpenDocument,
  { position }: DocumentParams,
  claims: DocumentRequest<never, unknown>['claims'],
): boolean {
  if (couldBeManifest) return manifestAt(workspace, path) !== undefined;
  const offset = position && text.offsetAt(position);
  return contextsOfScript(workspace, path).some(
    (context) =>
      offset === undefined || (claims?.(context, path, text.getText(), offset) ?? nameInScript(context, path, offset)),
  );
}

/** As `guard`, for a request about an open manifest, or a script of one. Any other document gets `null`. */
export function forDocument<Params extends DocumentParams, Result>(
  session: Session,
  { name, needs, isEdit, claims, inManifest, inScript }: DocumentRequest<Params, Result>,
): (params: Params, token: CancellationToken) => Promise<Result | null> {
  const { workspace } = session;
  const answerFor = ({ path, text, couldBeManifest }: OpenDocument, params: Params): Result | Steps<Result> | null => {
    const context = couldBeManifest && workspace.contextAt(path);
    if (couldBeManifest) return context ? inManifest(context, params) : null;
    const script = {
      path,
      text: text.getText(),
      lines: new Lines(text.getText()),
      contexts: contextsOfScript(workspace, path),
    };
    return inScript?.(script, params) ?? null;
  };
  return guard(session, name, async (params: Params, token) => {
    const document = session.documentAt(params.textDocument.uri);
    if (!document || !(document.couldBeManifest || inScript)) return null;
    const { version } = document.text;
    if (
      !(await session.run(
        step(() => isOurs(session, document, params, claims)),
        token,
      ))
    ) {
      return null;
    }
    await prepare(session, needs, token);
    const watch = Watch.ofSteps(function* (): Steps<Result | null> {
      const result = yield* step(() => {
        if (document.text.version === version) return answerFor(document, params);
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
      });
      return isSteps(result) ? yield* result : result;
    });
    return session.run(
      revalidated(watch, (result) => result !== null && isEdit?.(result) === true, needs === 'all'),
      token,
    );
  });
}

/** A script's handler for the position of a name. Anywhere else, the script is left to the editor's own support. */
export const atName =
  <Params extends { readonly position: Position }, Result>(
    handler: (name: NameInScript, context: Context, script: OpenScript, params: Params) => Result,
  ) =>
  (script: OpenScript, params: Params): Result | null => {
    for (const context of script.contexts) {
      const name = nameInScript(context, script.path, script.lines.offset(params.position));
      if (name) return handler(name, context, script, params);
    }
    return null;
  };
