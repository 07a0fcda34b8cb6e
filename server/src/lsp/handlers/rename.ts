import type { ChangeAnnotation, PrepareRenameParams, RenameParams, WorkspaceEdit } from 'vscode-languageserver';
import { groupBy } from '../../base/collections';
import type { FileChange } from '../../core/fix';
import type { Steps } from '../../engine/steps';
import { symbolUnder } from '../../features/navigation';
import { refuseFixedName, rename, type Renaming } from '../../features/rename';
import { type FileEdit, toFileEdit, toWorkspaceEdit } from '../convert';
import { forDocument } from '../guard';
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
  connection.onPrepareRename(
    forDocument(session, {
      name: 'rename',
      needs: 'nothing',
      inManifest(context, { position }: PrepareRenameParams) {
        const { lines } = context.manifest;
        const symbol = symbolUnder(context, lines.offset(position));
        if (symbol) refuseFixedName(symbol);
        return symbol ? { range: lines.range(symbol.span), placeholder: symbol.name } : null;
      },
    }),
  );
  connection.onRenameRequest(
    forDocument(session, {
      name: 'rename',
      needs: 'all',
      isEdit: () => true,
      *inManifest(context, { position, newName }: RenameParams): Steps<WorkspaceEdit | undefined> {
        const symbol = symbolUnder(context, context.manifest.lines.offset(position));
        return symbol && toRenameEdit(session, yield* rename(context, symbol, newName, session.client.confirmsEdits));
      },
    }),
  );
}
