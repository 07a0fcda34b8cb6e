import type {
  DefinitionParams,
  HoverParams,
  PrepareRenameParams,
  ReferenceParams,
  RenameParams,
} from 'vscode-languageserver';
import { hover } from '../../features/hover';
import { definitions, links, references, symbolUnder } from '../../features/navigation';
import { rename, RenameRefused } from '../../features/rename';
import { toFileEdit, toLocation, toMarkup, toWorkspaceEdit } from '../convert';
import { forManifest, refusal } from '../guard';
import type { Session } from '../session';

export function handleNavigation(session: Session): void {
  const { connection } = session;
  connection.onHover(
    forManifest(session, 'hover', 'brief', ({ context, manifest: { lines } }, { position }: HoverParams) => {
      const found = hover(context, lines.offset(position));
      return found
        ? { range: lines.range(found.span), contents: toMarkup(found.markdown, session.client.markdownInHover) }
        : null;
    }),
  );
  connection.onDefinition(
    forManifest(session, 'definition', 'brief', ({ context, manifest }, { position }: DefinitionParams) =>
      definitions(context, manifest.lines.offset(position)).map((location) => toLocation(session, location)),
    ),
  );
  connection.onReferences(
    forManifest(session, 'references', 'full', (loaded, { position, context }: ReferenceParams) =>
      references(
        loaded.context,
        loaded.manifest.lines.offset(position),
        context.includeDeclaration,
        session.othersLike(loaded),
      ).map((location) => toLocation(session, location)),
    ),
  );
  connection.onDocumentLinks(
    forManifest(session, 'links', 'none', ({ context, manifest }) =>
      links(context).map(({ span, path }) => ({ range: manifest.lines.range(span), target: session.uriOf(path) })),
    ),
  );
  connection.onPrepareRename(
    forManifest(session, 'rename', 'none', ({ context, manifest: { lines } }, { position }: PrepareRenameParams) => {
      const symbol = symbolUnder(context, lines.offset(position));
      return symbol ? { range: lines.range(symbol.span), placeholder: symbol.name } : null;
    }),
  );
  connection.onRenameRequest(
    forManifest(session, 'rename', 'full', (loaded, { position, newName }: RenameParams) => {
      try {
        const changes = rename(
          loaded.context,
          loaded.manifest.lines.offset(position),
          newName,
          session.othersLike(loaded),
        );
        return changes ? toWorkspaceEdit(session, changes.map(toFileEdit)) : null;
      } catch (error) {
        throw error instanceof RenameRefused ? refusal(error.message) : error;
      }
    }),
  );
}
