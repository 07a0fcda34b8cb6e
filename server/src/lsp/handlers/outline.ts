import {
  type DocumentFormattingParams,
  type DocumentSymbol,
  type DocumentSymbolParams,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';
import type { Lines } from '../../document/lines';
import { foldableSpans, outline, type OutlineEntry } from '../../features/outline';
import { toTextEdits } from '../convert';
import { forDocument } from '../for-document';
import type { Session } from '../session';

const KINDS = {
  object: SymbolKind.Module,
  array: SymbolKind.Array,
  string: SymbolKind.String,
  number: SymbolKind.Number,
  boolean: SymbolKind.Boolean,
  date: SymbolKind.Constant,
  null: SymbolKind.Constant,
  broken: SymbolKind.Variable,
};

const nested = (lines: Lines, entries: readonly OutlineEntry[]): DocumentSymbol[] =>
  entries.map(({ name, type, detail, span, head, children }) => ({
    name,
    detail,
    kind: KINDS[type],
    range: lines.range(span),
    selectionRange: lines.range(head),
    children: nested(lines, children),
  }));

const flat = (uri: string, symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] =>
  symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flat(uri, children, name),
  ]);

export function handleOutline(session: Session): void {
  session.connection.onDocumentSymbol(
    forDocument(session, {
      name: 'outline',
      needs: 'nothing',
      inManifest({ manifest }, { textDocument }: DocumentSymbolParams) {
        const symbols = nested(manifest.lines, outline(manifest));
        return symbols.length === 0 ? null : session.client.nestedSymbols ? symbols : flat(textDocument.uri, symbols);
      },
    }),
  );
  session.connection.onDocumentFormatting(
    forDocument(session, {
      name: 'formatting',
      needs: 'nothing',
      inManifest({ manifest: { document, format, lines, storage } }, { options }: DocumentFormattingParams) {
        const [problem] = document.problems;
        if (problem && format.syntax.layOut) {
          session.warn(
            `${format.fileName} was not formatted, since line ${lines.range(problem.span).start.line + 1} has a syntax error.`,
          );
        }
        if (problem || document.tooDeep || storage.oversized) return null;
        const edits = format.syntax.layOut?.(document.text, options.insertSpaces ? ' '.repeat(options.tabSize) : '\t');
        return edits ? toTextEdits(lines, edits) : null;
      },
    }),
  );
  session.connection.onFoldingRanges(
    forDocument(session, {
      name: 'folding',
      needs: 'nothing',
      inManifest({ manifest }) {
        const ranges = foldableSpans(outline(manifest))
          .map((span) => manifest.lines.range(span))
          .filter(({ start, end }) => end.line > start.line);
        return ranges.length === 0
          ? null
          : ranges.map(({ start, end }) => ({ startLine: start.line, endLine: end.line }));
      },
    }),
  );
}
