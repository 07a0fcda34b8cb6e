// Code actions that silence a finding and mend nothing.
import { type CodeAction, CodeActionKind, type Diagnostic } from 'vscode-languageserver';
import { child, dirname, isAbsolute, relative } from '../../base/paths';
import { printable } from '../../base/wording';
import type { FileChange } from '../../core/fix';
import type { Manifest } from '../../core/manifest';
import type { Finding } from '../../core/rule';
import type { TextEdit } from '../../document/text-edit';
import { nodeAt, overlaps, textOf } from '../../document/tree';
import { allowInComment, allowInConfig, disableRule } from '../../features/silence';
import { CONFIG_FILE } from '../../workspace/config-schema';
import { MAX_CONFIG_BYTES } from '../../workspace/policy';
import { SOURCE, toFileEdit, toWorkspaceEdit } from '../convert';
import { MAP_SCHEMA_COMMAND } from '../protocol';
import type { Session } from '../session';

function action(session: Session, title: string, change: FileChange): CodeAction[] {
  const edit = change.edits.length > 0 && toWorkspaceEdit(session, [toFileEdit(change)]);
  return edit ? [{ title, kind: CodeActionKind.QuickFix, edit }] : [];
}

/** Edits the config that applies to a manifest, or a new one at the top of its workspace folder. */
function inConfig(
  session: Session,
  manifest: Manifest,
  title: string,
  edit: (text: string, folder: string) => TextEdit[],
): CodeAction[] {
  const { workspace } = session;
  const existing = workspace.policyFor(manifest.path).file;
  const folder = existing?.folder ?? session.rootOf(manifest.path) ?? dirname(manifest.path);
  const path = child(folder, CONFIG_FILE);
  const before = existing && (workspace.buffers.get(path)?.text ?? workspace.disk.text(path, MAX_CONFIG_BYTES));
  if (!isAbsolute(manifest.path) || (existing && before === undefined)) return [];
  return action(session, title, { path, before, edits: edit(before ?? '', folder) });
}

export function silencingActions(session: Session, manifest: Manifest, findings: readonly Finding[]): CodeAction[] {
  const here = findings.flatMap((finding) => {
    const which = findings.length > 1 ? `: ${finding.rule.id} ${printable(finding.pointer)}`.trimEnd() : '';
    const edits = allowInComment(manifest, finding);
    return edits.length > 0
      ? action(session, `Allow this here${which}`, { path: manifest.path, before: manifest.document.text, edits })
      : inConfig(session, manifest, `Allow this here, in ${CONFIG_FILE}${which}`, (text, folder) =>
          allowInConfig(text, relative(folder, manifest.path), finding),
        );
  });
  const everywhere = [...new Set(findings.map(({ rule }) => rule.id))].flatMap((id) =>
    inConfig(session, manifest, `Switch off "${id}" in ${CONFIG_FILE}`, (text) => disableRule(text, id)),
  );
  return [...here, ...everywhere];
}

/** VS Code warns of a `$schema` that it cannot fetch, and only a setting ends that. */
export function schemaUrlAction(
  { client }: Session,
  manifest: Manifest,
  diagnostics: readonly Diagnostic[],
): CodeAction[] {
  const node = nodeAt(manifest.document.root, '$schema');
  const url = textOf(node);
  if (!client.isExtension || !node || !url || !manifest.format.schemaUrl?.test(url)) return [];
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
