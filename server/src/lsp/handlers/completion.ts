import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionParams,
  InsertTextFormat,
  InsertTextMode,
  type Position,
} from 'vscode-languageserver';
import { basename, dirname } from '../../base/paths';
import { namesFrom } from '../../core/names';
import { indentAt } from '../../document/layout';
import { Lines } from '../../document/lines';
import { type Marker, unmarked } from '../../document/value';
import { step } from '../../engine/steps';
import { completeUndetected } from '../../features/complete-undetected';
import { complete, type Completion } from '../../features/completion';
import { completeInScript } from '../../features/in-script';
import { loneWord, starterCompletions } from '../../features/starters';
import { manifestAt } from '../../workspace/manifests';
import { toMarkup, toTextEdits } from '../convert';
import { atName, forDocument } from '../for-document';
import { guard } from '../guard';
import { asEachFormat, formatsNamedLike } from '../new-manifest';
import type { OpenDocument } from '../open-document';
import type { Session } from '../session';

export const TRIGGER_CHARACTERS = ['"', "'", ':', '.', '/', '['];

const KINDS = {
  key: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  file: CompletionItemKind.File,
  snippet: CompletionItemKind.Snippet,
};

// Every printer escapes control characters, so these two cannot come from a manifest.
const [OPEN, CLOSE] = ['\x01', '\x02'];
const MARKED = new RegExp(`${OPEN}([^${CLOSE}]*)${CLOSE}`, 'g');
const asTabStop: Marker = (text) => OPEN + text + CLOSE;

function toSnippet(text: string): string {
  let stop = 0;
  return text
    .replace(/[$}\\]/g, '\\$&')
    .replace(MARKED, (_, sample: string) => (sample ? `\${${++stop}:${sample}}` : `\${${++stop}}`));
}

/** Such a client puts the line's own indentation before each further line of a snippet. */
const withoutIndent = (snippet: string, indent: string): string => snippet.replaceAll(`\n${indent}`, '\n');

function toItems(
  { client }: Session,
  source: string,
  lines: Lines,
  completions: readonly Completion[],
): CompletionItem[] {
  const digits = String(completions.length).length;
  return completions.map(
    ({ label, kind, detail, doc, insertion: { text, extraEdits }, span, filter, continues }, index) => {
      const isSnippet = text.includes(OPEN);
      const fitted = isSnippet && !client.keepsIndentation ? withoutIndent(text, indentAt(source, span.start)) : text;
      return {
        label,
        kind: KINDS[kind],
        detail,
        documentation: doc ? toMarkup(doc, client.markdownInCompletion) : undefined,
        // The "!" sorts before the `$schema` that VS Code's own JSON support offers.
        sortText: `!${String(index).padStart(digits, '0')}`,
        filterText: filter,
        insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
        insertTextMode: client.keepsIndentation && text.includes('\n') ? InsertTextMode.asIs : undefined,
        textEdit: { range: lines.range(span), newText: isSnippet ? toSnippet(fitted) : text },
        additionalTextEdits: extraEdits.length > 0 ? toTextEdits(lines, extraEdits) : undefined,
        command:
          continues && client.isExtension ? { title: 'Suggest', command: 'editor.action.triggerSuggest' } : undefined,
      };
    },
  );
}

/** Punctuation opens the list only within a word or a header. Elsewhere the next Enter would accept an item unasked. */
function suitsTrigger({ span, kind }: Completion, trigger: string | undefined, offset: number): boolean {
  if (trigger === undefined || trigger === '"' || trigger === "'") return true;
  return span.start < offset || (kind === 'key' && (trigger === '[' || trigger === '.'));
}

const mayBeNew = (session: Session, { path, couldBeManifest, text }: OpenDocument, position: Position): boolean =>
  session.begunEmpty.has(path) || (couldBeManifest && loneWord(text.getText(), text.offsetAt(position)) !== undefined);

/** For a manifest that is empty, or began empty and whose flavour is still undetected. */
function forNewManifest(
  session: Session,
  document: OpenDocument,
  { position, context }: CompletionParams,
  mark: Marker,
): CompletionItem[] {
  const formats = formatsNamedLike(session, document.path);
  if (formats.length === 0) return [];
  const text = document.text.getText();
  const { workspace } = session;
  const offset = document.text.offsetAt(position);
  const whole = starterCompletions(formats, namesFrom(basename(dirname(document.path))), text, offset, mark);
  const contexts = manifestAt(workspace, document.path) ? [] : asEachFormat(session, document);
  const completions = [
    ...whole,
    ...completeUndetected(contexts, offset, mark).filter((each) =>
      suitsTrigger(each, context?.triggerCharacter, offset),
    ),
  ];
  return completions.length === 0 || workspace.isDisowned(document.path)
    ? []
    : toItems(session, text, new Lines(text), completions);
}

export function handleCompletion(session: Session): void {
  const mark = (): Marker => (session.client.snippets ? asTabStop : unmarked);
  const inManifest = forDocument(session, {
    name: 'completion',
    needs: 'index',
    inManifest(context, params: CompletionParams) {
      const { manifest } = context;
      const offset = manifest.lines.offset(params.position);
      const completions = complete(context, offset, mark()).filter((each) =>
        suitsTrigger(each, params.context?.triggerCharacter, offset),
      );
      return toItems(session, manifest.document.text, manifest.lines, completions);
    },
    inScript: atName((name, _context, { text, lines }) => toItems(session, text, lines, completeInScript(name))),
  });
  session.connection.onCompletion(
    guard(session, 'completion', async (params: CompletionParams, token) => {
      const document = session.documentAt(params.textDocument.uri);
      const whole =
        document && mayBeNew(session, document, params.position)
          ? await session.run(
              step(() => forNewManifest(session, document, params, mark())),
              token,
            )
          : [];
      const parts = await inManifest(params, token);
      // The next character may begin a key, and then the editor must ask again rather than keep the starters.
      const isIncomplete = whole.some(({ kind }) => kind === KINDS.snippet);
      return whole.length > 0 || parts ? { isIncomplete, items: [...whole, ...(parts ?? [])] } : null;
    }),
  );
}
