import { type Diagnostic, Uri } from 'vscode';
import { type LanguageClientOptions, RevealOutputChannelOn } from 'vscode-languageclient';
import type { InitializationOptions } from '../../server/src/lsp/protocol';
import { DOCUMENT_SELECTOR } from './manifests';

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
  },
});
