import type { DefinitionParams, HoverParams, Location, ReferenceParams } from 'vscode-languageserver';
import type { Steps } from '../../engine/steps';
import { hover } from '../../features/hover';
import { definitions, links, references, symbolUnder } from '../../features/navigation';
import { toLocation, toMarkup } from '../convert';
import { forDocument } from '../guard';
import type { Session } from '../session';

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
        const symbol = symbolUnder(context, context.manifest.lines.offset(position));
        const found = symbol ? yield* references(context, symbol, includeDeclaration) : [];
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
}
