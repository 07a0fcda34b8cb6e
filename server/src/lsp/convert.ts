// From the engine's data to LSP's.
import {
  type CreateFile,
  type DeleteFile,
  type Diagnostic,
  DiagnosticSeverity,
  type Location as LspLocation,
  type MarkupContent,
  type TextDocumentEdit,
  type TextEdit as LspTextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { quote } from '../base/wording';
import type { FileChange } from '../core/fix';
import type { Location } from '../core/location';
import type { Finding } from '../core/rule';
import { packageName } from '../core/symbols';
import { Lines } from '../document/lines';
import type { TextEdit } from '../document/text-edit';
import type { FindingInScript } from '../workspace/scripts';
import type { Session } from './session';
import { toUri } from './uris';

export const SOURCE = 'waybill';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export const toLocation = (session: Session, { path, range }: Location): LspLocation => ({
  uri: session.uriOf(path),
  range,
});

export const toTextEdits = (lines: Lines, edits: readonly TextEdit[]): LspTextEdit[] =>
  edits.map((edit) => ({ range: lines.range(edit), newText: edit.text }));

export const toMarkup = (markdown: string, isRendered: boolean): MarkupContent =>
  isRendered ? { kind: 'markdown', value: markdown } : { kind: 'plaintext', value: markdown.replaceAll('**', '') };

export function toDiagnostic(session: Session, { rule, severity, message, range, related }: Finding): Diagnostic {
  const { relatedInformation, codeDescription } = session.client;
  return {
    range,
    message,
    severity: SEVERITIES[severity],
    code: rule.id,
    source: SOURCE,
    codeDescription: codeDescription ? { href: `${toUri(session.platform.rulesPage)}#${rule.id}` } : undefined,
    relatedInformation:
      relatedInformation && related.length > 0
        ? related.map((place) => ({ location: toLocation(session, place), message: place.message }))
        : undefined,
  };
}

/** At its cause, with a link to the manifest. */
export function toScriptDiagnostic(
  session: Session,
  { checked: { manifest }, finding, cause }: FindingInScript,
): Diagnostic {
  const related = [
    { path: manifest.path, range: finding.range, message: `The manifest of ${quote(packageName(manifest))}` },
  ];
  return toDiagnostic(session, { ...finding, range: cause.range, message: cause.message, related });
}

export interface FileEdit {
  readonly path: string;
  readonly edits: LspTextEdit[];
  readonly creates?: boolean;
  readonly replacesLink?: boolean;
}

export const toFileEdit = ({ path, before, edits, replacesLink }: FileChange): FileEdit => ({
  path,
  replacesLink,
  creates: before === undefined,
  edits: toTextEdits(new Lines(before ?? ''), edits),
});

/** Undefined if the edit needs a new file, and the client cannot make one. */
export function toWorkspaceEdit(session: Session, files: readonly FileEdit[]): WorkspaceEdit | undefined {
  const { documentChanges, createsFiles, deletesFiles } = session.client;
  if (!deletesFiles && files.some(({ replacesLink }) => replacesLink)) return undefined;
  const hasNewFile = files.some(({ creates }) => creates);
  if (hasNewFile && !createsFiles) return undefined;
  // A client that takes resource operations takes them in `documentChanges`, whether or not it says so.
  if (!documentChanges && !hasNewFile) {
    return { changes: Object.fromEntries(files.map(({ path, edits }) => [session.uriOf(path), edits])) };
  }
  return {
    documentChanges: files.flatMap(
      ({ path, edits, creates, replacesLink }): (CreateFile | DeleteFile | TextDocumentEdit)[] => {
        if (replacesLink) {
          // Not the session's URI for it, which may be that of the link's target.
          const uri = toUri(path);
          return [
            { kind: 'delete', uri },
            { kind: 'create', uri },
            { textDocument: { uri, version: null }, edits },
          ];
        }
        const uri = session.uriOf(path);
        const change = { textDocument: { uri, version: session.documentFor(path)?.text.version ?? null }, edits };
        return creates ? [{ kind: 'create', uri }, change] : [change];
      },
    ),
  };
}
