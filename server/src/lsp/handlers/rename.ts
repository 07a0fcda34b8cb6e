import type { ChangeAnnotation, PrepareRenameParams, Range, RenameParams, WorkspaceEdit } from 'vscode-languageserver';
import { groupBy } from '../../base/collections';
import type { Context } from '../../core/context';
import type { FileChange } from '../../core/fix';
import type { SymbolUse } from '../../core/meaning';
import type { Lines } from '../../document/lines';
import type { Span } from '../../document/tree';
import type { Steps } from '../../engine/steps';
import { symbolInScript } from '../../features/in-script';
import { symbolUnder } from '../../features/navigation';
import { refuseFixedName, rename, type Renaming } from '../../features/rename';
import { definedNameAt } from '../../features/rename-defined';
import { type FileEdit, toFileEdit, toWorkspaceEdit } from '../convert';
import { atName, forDocument } from '../for-document';
import type { Session } from '../session';

const WHOLE = 'rename';

/** One list of edits for each file. Those that the user should look at first carry an annotation. */
function toRenameEdit(session: Session, { changes, questionable, loses }: Renaming): WorkspaceEdit | undefined {
  const annotations: Record<string, ChangeAnnotation> = {};
  const annotated = (change: FileChange, annotationId: string | undefined, label: string | undefined): FileEdit => {
    const { path, edits } = toFileEdit(change);
    if (!annotationId || !label || !session.client.confirmsEdits) return { path, edits };
    annotations[annotationId] = { label, needsConfirmation: true };
    return { path, edits: edits.map((edit) => ({ ...edit, annotationId })) };
  };
  const all = [
    ...changes.map((change) => annotated(change, WHOLE, loses)),
    ...questionable.map(({ change, reason }, index) => annotated(change, `remainder ${index}`, reason)),
  ];
  const files = Array.from(
    groupBy(all, ({ path }) => path),
    ([path, each]) => ({ path, edits: each.flatMap(({ edits }) => edits) }),
  );
  const edit = toWorkspaceEdit(session, files);
  return edit && Object.keys(annotations).length > 0 ? { ...edit, changeAnnotations: annotations } : edit;
}

export function handleRename(session: Session): void {
  const { connection } = session;
  const prepared = (
    lines: Lines,
    symbol: (SymbolUse & { span: Span }) | undefined,
  ): { range: Range; placeholder: string } | null => {
    if (symbol) refuseFixedName(symbol);
    return symbol ? { range: lines.range(symbol.span), placeholder: symbol.name } : null;
  };
  function* renaming(
    context: Context,
    symbol: SymbolUse | undefined,
    newName: string,
  ): Steps<WorkspaceEdit | undefined> {
    return symbol && toRenameEdit(session, yield* rename(context, symbol, newName, session.client.confirmsEdits));
  }
  connection.onPrepareRename(
    forDocument(session, {
      name: 'rename',
      needs: 'nothing',
      inManifest(context, { position }: PrepareRenameParams) {
        const { lines } = context.manifest;
        const own = definedNameAt(context, lines.offset(position));
        return own
          ? { range: lines.range(own.span), placeholder: own.name }
          : prepared(lines, symbolUnder(context, lines.offset(position)));
      },
      inScript: atName((name, _context, { lines }) => prepared(lines, symbolInScript(name))),
    }),
  );
  connection.onRenameRequest(
    forDocument<RenameParams, WorkspaceEdit | undefined>(session, {
      name: 'rename',
      needs: 'all',
      isEdit: () => true,
      inManifest(context, { position, newName }) {
        const offset = context.manifest.lines.offset(position);
        const own = definedNameAt(context, offset);
        return own
          ? toRenameEdit(session, own.rename(newName))
          : renaming(context, symbolUnder(context, offset), newName);
      },
      inScript: atName((name, context, _script, { newName }) => renaming(context, symbolInScript(name), newName)),
    }),
  );
}
