import type {
  ChangeAnnotation,
  Position,
  PrepareRenameParams,
  Range,
  RenameParams,
  TextDocumentPositionParams,
  WorkspaceEdit,
} from 'vscode-languageserver';
import { groupBy } from '../../base/collections';
import { basename } from '../../base/paths';
import { quote } from '../../base/wording';
import type { Context } from '../../core/context';
import type { SymbolUse } from '../../core/meaning';
import type { Lines } from '../../document/lines';
import type { Span } from '../../document/tree';
import type { Steps } from '../../engine/steps';
import { nameInScript, symbolInScript } from '../../features/in-script';
import { symbolUnder } from '../../features/navigation';
import { refuseFixedName, rename, RenameRefused, type Renaming } from '../../features/rename';
import { type DefinedName, definedNameAt } from '../../features/rename-defined';
import { definedNameInScript, symbolSpeltInScript } from '../../features/rename-from-script';
import { type FileEdit, toFileEdit, toWorkspaceEdit } from '../convert';
import { type DocumentRequest, forDocument } from '../for-document';
import type { Session } from '../session';

type Target = DefinedName | (SymbolUse & { readonly span: Span });

function targetInManifest(context: Context, position: Position): Target | undefined {
  const offset = context.manifest.lines.offset(position);
  return definedNameAt(context, offset) ?? symbolUnder(context, offset);
}

function targetInScript(context: Context, path: string, text: string, offset: number): Target | undefined {
  const name = nameInScript(context, path, offset);
  if (name) return symbolInScript(name);
  return definedNameInScript(context, path, text, offset) ?? symbolSpeltInScript(context, text, offset);
}

/** Makes a request's two handlers from one, which gets what the position is on. */
function atTarget<Params extends TextDocumentPositionParams, Result>(
  handler: (target: Target, context: Context, lines: Lines, params: Params) => Result | Steps<Result>,
): Pick<DocumentRequest<Params, Result | null>, 'claims' | 'inManifest' | 'inScript'> {
  return {
    claims: (...place) => targetInScript(...place) !== undefined,
    inManifest(context, params) {
      const target = targetInManifest(context, params.position);
      return target ? handler(target, context, context.manifest.lines, params) : null;
    },
    inScript({ contexts, path, text, lines }, params) {
      for (const context of contexts) {
        const target = targetInScript(context, path, text, lines.offset(params.position));
        if (target) return handler(target, context, lines, params);
      }
      return null;
    },
  };
}

/** One list of edits for each file. Only those that the user should look at first carry an annotation. */
function toRenameEdit(session: Session, { changes, questionable }: Renaming): WorkspaceEdit | undefined {
  const annotations: Record<string, ChangeAnnotation> = {};
  const doubtful = questionable.map(({ change, reason }, index) => {
    const { path, edits } = toFileEdit(change);
    const annotationId = `remainder ${index}`;
    annotations[annotationId] = { label: reason, needsConfirmation: true };
    return { path, edits: edits.map((edit) => ({ ...edit, annotationId })) };
  });
  const files = Array.from(
    groupBy<FileEdit, string>([...changes.map(toFileEdit), ...doubtful], ({ path }) => path),
    ([path, each]) => ({ path, edits: each.flatMap(({ edits }) => edits) }),
  );
  const edit = toWorkspaceEdit(session, files);
  return edit && doubtful.length > 0 ? { ...edit, changeAnnotations: annotations } : edit;
}

/** The editor is about to reload such a document, and the edits would land on the new text. */
function refuseOutdatedDocuments({ documents }: Session): void {
  const outdated = [...documents.values()].find((document) => document.isOutdated());
  if (outdated) {
    throw new RenameRefused(
      `${quote(basename(outdated.path))} has changed on disk. Try again once the editor has reloaded it.`,
    );
  }
}

export function handleRename(session: Session): void {
  session.connection.onPrepareRename(
    forDocument<PrepareRenameParams, { range: Range; placeholder: string } | null>(session, {
      name: 'rename',
      needs: 'nothing',
      ...atTarget((target, _context, lines) => {
        if ('kind' in target) refuseFixedName(target);
        return { range: lines.range(target.span), placeholder: target.name };
      }),
    }),
  );

  const plan = forDocument<RenameParams, Renaming | null>(session, {
    name: 'rename',
    needs: 'all',
    isEdit: () => true,
    ...atTarget((target, context, _lines, { newName, textDocument, position }: RenameParams) => {
      const origin = { path: session.pathOf(textDocument.uri) ?? '', position };
      refuseOutdatedDocuments(session);
      const canAsk = session.client.confirmsEdits;
      return 'kind' in target
        ? rename(context, target, newName, canAsk, origin)
        : target.rename(newName, canAsk, origin);
    }),
  });

  session.connection.onRenameRequest(async (params, token) => {
    let renaming = await plan(params, token);
    if (renaming?.loses) {
      const isConfirmed = await session.confirm(renaming.loses, 'Rename');
      if (!isConfirmed) return { changes: {} };
      // The files may have changed while the user was thinking.
      renaming = await plan(params, token);
    }
    return renaming && toRenameEdit(session, renaming);
  });
}
