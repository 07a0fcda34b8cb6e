import { Uri } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { clientOptions } from './client-options';

export function inProcess(dist: Uri, undecided: () => readonly string[]): LanguageClient {
  const server = { module: Uri.joinPath(dist, 'waybill.js').fsPath, args: ['lsp'], transport: TransportKind.stdio };
  return new LanguageClient('waybill', 'Waybill', server, clientOptions(undecided));
}
