import type {
  DefinitionParams,
  HoverParams,
  Location,
  PrepareRenameParams,
  ReferenceParams,
  RenameParams,
  WorkspaceEdit,
} from 'vscode-languageserver';
import type { Context } from '../../core/context';
import { step, type Steps, stepThrough } from '../../engine/steps';
import { hover } from '../../features/hover';
import { definitions, links, references, symbolUnder } from '../../features/navigation';
import { mentions, rename } from '../../features/rename';
import { toFileEdit, toLocation, toMarkup, toWorkspaceEdit } from '../convert';
import { forDocument } from '../guard';
import type { Session } from '../session';

/** The workspace's other packages of a manifest's format that mention the name at a position. */
function* packagesMentioning({ workspace }: Session, context: Context, offset: number): Steps<Context[]> {
  const symbol = symbolUnder(context, offset);
  if (symbol?.kind.scope !== 'workspace') return [];
  const { format, path: own } = context.manifest;
  const paths = workspace.index.paths().filter((path) => path !== workspace.identityOf(own));
  const found = yield* stepThrough(paths, (path) => {
    const other = workspace.index.summaries.get(path)?.format === format ? workspace.contextAt(path) : undefined;
    return other && mentions(other, symbol) ? [other] : [];
  });
  return found.flat();
}

export function handleNavigation(session: Session): void {
  const { connection } = session;
  connection.onHover(
    forDocument(session, {
      name: 'hover',
      needs: 'index',
      inManifest(context, { position }: HoverParams) {
        const { lines } = context.manifest;
        const found = hover(context, lines.offset(position));
        return found
          ? { range: lines.range(found.span), contents: toMarkup(found.markdown, session.client.markdownInHover) }
          : null;
      },
    }),
  );
  connection.onDefinition(
    forDocument(session, {
      name: 'definition',
      needs: 'index',
      inManifest: (context, { position }: DefinitionParams) =>
        definitions(context, context.manifest.lines.offset(position)).map((location) => toLocation(session, location)),
    }),
  );
  connection.onReferences(
    forDocument(session, {
      name: 'references',
      needs: 'all',
      *inManifest(context, { position, context: { includeDeclaration } }: ReferenceParams): Steps<Location[]> {
        const offset = context.manifest.lines.offset(position);
        const others = yield* packagesMentioning(session, context, offset);
        const found = yield* step(() => references(context, offset, includeDeclaration, others));
        return found.map((location) => toLocation(session, location));
      },
    }),
  );
  connection.onDocumentLinks(
    forDocument(session, {
      name: 'links',
      needs: 'nothing',
      inManifest: (context) =>
        links(context).map(({ span, path }) => ({
          range: context.manifest.lines.range(span),
          target: session.uriOf(path),
        })),
    }),
  );
  connection.onPrepareRename(
    forDocument(session, {
      name: 'rename',
      needs: 'nothing',
      inManifest(context, { position }: PrepareRenameParams) {
        const { lines } = context.manifest;
        const symbol = symbolUnder(context, lines.offset(position));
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
        const offset = context.manifest.lines.offset(position);
        const others = yield* packagesMentioning(session, context, offset);
        const changes = yield* step(() => rename(context, offset, newName, others));
        return changes && toWorkspaceEdit(session, changes.map(toFileEdit));
      },
    }),
  );
}
