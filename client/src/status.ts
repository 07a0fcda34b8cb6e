import { commands, Disposable, languages, LanguageStatusSeverity, Uri, window, workspace } from 'vscode';
import { count } from '../../server/src/base/wording';
import type { DocumentStatus } from '../../server/src/lsp/protocol';
import { inert } from './messages';
import type { Server } from './server';

const DETAILS = {
  config: 'Waybill, set in waybill.config.json',
  settings: 'Waybill, set in settings',
  document: 'Waybill, chosen for this document',
};

/** Names the active manifest's flavour in the language status, and tells the menus whether there is one. */
export function showFlavour(server: Server): Disposable[] {
  const statuses = new Map<string, DocumentStatus>();
  const item = languages.createLanguageStatusItem('waybill.flavour', []);
  item.name = 'Waybill flavour';

  let shown: string | undefined;
  const update = (): void => {
    const document = window.activeTextEditor?.document;
    const { flavour, chosenIn, unchecked = [] } = statuses.get(document?.uri.toString() ?? '') ?? {};
    const state = JSON.stringify([flavour, chosenIn, unchecked, document?.languageId]);
    if (state === shown) return;
    shown = state;
    item.selector = document && flavour ? { language: document.languageId } : [];
    item.text = `${flavour?.title ?? ''} manifest${unchecked.length > 0 ? `, ${count(unchecked.length, 'place')} not checked` : ''}`;
    item.detail = unchecked[0] ? inert(unchecked[0]) : chosenIn ? DETAILS[chosenIn] : 'Waybill, detected';
    item.severity = unchecked.length > 0 ? LanguageStatusSeverity.Warning : LanguageStatusSeverity.Information;
    item.command =
      unchecked.length > 0
        ? { title: 'Preview', command: 'waybill.previewContributions' }
        : { title: 'Change', command: 'waybill.chooseFlavour' };
    void commands.executeCommand('setContext', 'waybill.isManifest', flavour !== undefined);
  };

  return [
    new Disposable(() => item.dispose()),
    window.onDidChangeActiveTextEditor(update),
    workspace.onDidCloseTextDocument(({ uri }) => statuses.delete(uri.toString())),
    server.onChecked(({ status }) => {
      if (status) statuses.set(Uri.parse(status.uri).toString(), status);
      update();
    }),
  ];
}
