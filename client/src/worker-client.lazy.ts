import { Uri } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import { clientOptions } from './client-options';

declare const Worker: new (url: string) => { terminate(): void };

export function inWorker(dist: Uri, undecided: () => readonly string[]): LanguageClient {
  const worker = new Worker(Uri.joinPath(dist, 'web-server.js').toString(true));
  return new (class extends LanguageClient {
    override dispose(): Promise<void> {
      return super.dispose().finally(() => worker.terminate());
    }
  })('waybill', 'Waybill', worker, clientOptions(undecided));
}
