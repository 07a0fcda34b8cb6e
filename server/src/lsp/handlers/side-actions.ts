// Code actions that change settings, not the manifest.
import { type CodeAction, CodeActionKind, type Diagnostic } from 'vscode-languageserver/node';
import { child, dirname } from '../../base/paths';
import type { Rule } from '../../core/rule';
import { Lines } from '../../document/lines';
import { nodeAt, overlaps, textOf } from '../../document/tree';
import { disableRule } from '../../features/disable-rule';
import { CONFIG_FILE } from '../../workspace/config-schema';
import { MAX_CONFIG_BYTES } from '../../workspace/workspace';
import { SOURCE, toTextEdits, toWorkspaceEdit } from '../convert';
import { MAP_SCHEMA_COMMAND } from '../protocol';
import type { Session, Subject } from '../session';

export function disableRuleAction(
  session: Session,
  { survey, manifest, context }: Subject,
  { id }: Rule,
): CodeAction[] {
  if (!context.files) return [];
  const existing = survey.policyFor(manifest.path).file;
  const path = child(existing?.folder ?? session.rootOf(manifest.path) ?? dirname(manifest.path), CONFIG_FILE);
  const text = existing ? (survey.disk.buffers(path) ?? survey.disk.text(path, MAX_CONFIG_BYTES)) : '';
  const edits = text === undefined ? [] : toTextEdits(new Lines(text), disableRule(text, id));
  const edit = edits.length > 0 && toWorkspaceEdit(session, [{ path, edits, creates: !existing }]);
  return edit ? [{ title: `Switch off "${id}" in ${CONFIG_FILE}`, kind: CodeActionKind.QuickFix, edit }] : [];
}

/** VS Code warns of a `$schema` that it cannot fetch, and only a setting ends that. */
export function schemaUrlAction(
  { traits }: Session,
  { manifest }: Subject,
  diagnostics: readonly Diagnostic[],
): CodeAction[] {
  const node = nodeAt(manifest.document.root, '$schema');
  const url = textOf(node);
  if (!traits.isExtension || !node || !url || !manifest.format.schemaUrl?.test(url)) return [];
  const warnings = diagnostics.filter(
    ({ source, range }) => source !== SOURCE && overlaps(manifest.lines.span(range), node),
  );
  const title = 'Stop VS Code from loading this schema (Waybill checks the file)';
  return warnings.length > 0
    ? [
        {
          title,
          kind: CodeActionKind.QuickFix,
          diagnostics: warnings,
          command: { title, command: MAP_SCHEMA_COMMAND, arguments: [url] },
        },
      ]
    : [];
}
