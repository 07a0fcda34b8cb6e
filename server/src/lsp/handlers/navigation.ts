import type {
  DefinitionParams,
  Hover as LspHover,
  HoverParams,
  Location,
  ReferenceParams,
} from 'vscode-languageserver';
import type { Context } from '../../core/context';
import type { SymbolUse } from '../../core/meaning';
import type { Lines } from '../../document/lines';
import type { Steps } from '../../engine/steps';
import { type Hover, hover } from '../../features/hover';
import { definitionsInScript, hoverInScript, symbolInScript } from '../../features/in-script';
import { definitions, links, references, symbolUnder } from '../../features/navigation';
import { toLocation, toMarkup } from '../convert';
import { atName, forDocument } from '../for-document';
import type { Session } from '../session';

export function handleNavigation(session: Session): void {
  const { connection } = session;
  const toHover = (lines: Lines, found: Hover | undefined): LspHover | null =>
    found
      ? { range: lines.range(found.span), contents: toMarkup(found.markdown, session.client.markdownInHover) }
      : null;
  function* referencesTo(context: Context, symbol: SymbolUse | undefined, params: ReferenceParams): Steps<Location[]> {
    const found = symbol ? yield* references(context, symbol, params.context.includeDeclaration) : [];
    return found.map((location) => toLocation(session, location));
  }
  connection.onHover(
    forDocument(session, {
      name: 'hover',
      needs: 'index',
      inManifest: (context, { position }: HoverParams) =>
        toHover(context.manifest.lines, hover(context, context.manifest.lines.offset(position))),
      inScript: atName((name, context, { lines }) => toHover(lines, hoverInScript(name, context))),
    }),
  );
  connection.onDefinition(
    forDocument(session, {
      name: 'definition',
      needs: 'index',
      inManifest: (context, { position }: DefinitionParams) =>
        definitions(context, context.manifest.lines.offset(position)).map((location) => toLocation(session, location)),
      inScript: atName((name, context) =>
        definitionsInScript(name, context).map((location) => toLocation(session, location)),
      ),
    }),
  );
  connection.onReferences(
    forDocument<ReferenceParams, Location[]>(session, {
      name: 'references',
      needs: 'all',
      inManifest: (context, params) =>
        referencesTo(context, symbolUnder(context, context.manifest.lines.offset(params.position)), params),
      inScript: atName((name, context, _script, params) => referencesTo(context, symbolInScript(name), params)),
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
