import { CodeAction, type Diagnostic, Uri, workspace } from 'vscode';
import { type LanguageClientOptions, RevealOutputChannelOn } from 'vscode-languageclient';
import type { InitializationOptions } from '../../server/src/lsp/protocol';
import { DOCUMENT_SELECTOR } from './manifests';
import { saveAfter } from './saving';

/** The server links a rule to a Markdown file, which VS Code would open as source and at its top. */
function linkToManual(diagnostic: Diagnostic): void {
  if (typeof diagnostic.code !== 'object') return;
  const { value } = diagnostic.code;
  diagnostic.code = {
    value,
    target: Uri.from({ scheme: 'command', path: 'waybill.explainRule', query: JSON.stringify([value]) }),
  };
}

export const clientOptions = (undecided: () => readonly string[]): LanguageClientOptions => ({
  // The problem matcher has the same owner, so that a task's rows replace the server's and do not double them.
  diagnosticCollectionName: 'waybill',
  documentSelector: DOCUMENT_SELECTOR,
  initializationOptions: (): InitializationOptions => ({ isWaybillExtension: true, undecided: undecided() }),
  revealOutputChannelOn: RevealOutputChannelOn.Never,
  middleware: {
    handleDiagnostics(uri, diagnostics, next) {
      diagnostics.forEach(linkToManual);
      next(uri, diagnostics);
    },
    async provideCodeActions(document, range, context, token, next) {
      const actions = await next(document, range, context, token);
      for (const action of actions ?? []) {
        if (action instanceof CodeAction) saveAfter(action, document.uri);
      }
      return actions;
    },
    // The library drops the versions that the server's edits are for.
    async provideRenameEdits(document, position, newName, token, next) {
      const versions = new Map(workspace.textDocuments.map((each) => [each, each.version]));
      const edit = await next(document, position, newName, token);
      const hasChanged = [...versions].some(([each, version]) => each.version !== version && edit?.has(each.uri));
      if (hasChanged) throw new Error('A file has changed during the rename. Try again.');
      return edit;
    },
  },
});
