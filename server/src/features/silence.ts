// The edits that silence a finding, or a whole rule.
import { literalGlob } from '../base/paths';
import { directivesIn, DISABLE_NEXT_LINE } from '../check/directives';
import type { Manifest } from '../core/manifest';
import type { Finding } from '../core/rule';
import { appendAt, setAt } from '../document/by-path';
import type { Document } from '../document/document';
import { json } from '../document/json';
import { indentAt, lineBreakOf, lineStart } from '../document/layout';
import { inOrder, insertAt, type TextEdit } from '../document/text-edit';
import { itemsOf, nodeAt, textOf } from '../document/tree';
import type { Table } from '../document/value';

/** `text` is empty for a new config. A broken one gets no edits. */
function editingConfig(text: string, fresh: Table, edit: (document: Document) => TextEdit[]): TextEdit[] {
  if (text.trim() === '') return [insertAt(0, json.print(fresh))];
  const document = json.parse(text);
  return document.problems.length > 0 ? [] : edit(document);
}

/** An override that names the rule would bring it back, so those are switched off too. */
export const disableRule = (config: string, id: string): TextEdit[] =>
  editingConfig(config, { rules: { [id]: 'off' } }, (document) => {
    const overrides = itemsOf(nodeAt(document.root, 'overrides')).filter(
      (each) => (textOf(nodeAt(each, 'rules', id)) ?? 'off') !== 'off',
    );
    return inOrder([document.root, ...overrides].flatMap((owner) => setAt(document, owner, ['rules', id], 'off')));
  });

/** `file` is the manifest's path from the config's folder. */
export function allowInConfig(config: string, file: string, { rule, pointer }: Finding): TextEdit[] {
  const override = { files: [literalGlob(file)], ...(pointer && { pointers: [pointer] }), rules: { [rule.id]: 'off' } };
  return editingConfig(config, { overrides: [override] }, (document) =>
    appendAt(document, document.root, ['overrides'], override),
  );
}

/** Nothing where the syntax has no comments, or the finding's line starts inside a string. */
export function allowInComment(manifest: Manifest, { rule, span, range }: Finding): TextEdit[] {
  const { text } = manifest.document;
  const start = lineStart(text, span.start);
  const isInString = manifest.sites.some(
    ({ node }) => node?.type === 'string' && node.start < start && start < node.end,
  );
  if (!manifest.format.syntax.hasComments || isInString) return [];
  const last = directivesIn(manifest)
    .findLast(({ line }) => line === range.start.line)
    ?.rules.at(-1);
  if (last) return [insertAt(last.span.end, `, ${rule.id}`)];
  return [insertAt(start, `${indentAt(text, start)}# ${DISABLE_NEXT_LINE} ${rule.id}${lineBreakOf(text)}`)];
}
