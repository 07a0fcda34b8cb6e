import {
  commands,
  Disposable,
  languages,
  type LanguageStatusItem,
  LanguageStatusSeverity,
  Uri,
  window,
  workspace,
} from 'vscode';
import { count } from '../../server/src/base/wording';
import type { DocumentStatus } from '../../server/src/lsp/protocol';
import type { Server } from './server';

const DETAILS = {
  config: 'Waybill, set in waybill.config.json',
  settings: 'Waybill, set in settings',
  document: 'Waybill, chosen for this document',
};

type Appearance = Pick<LanguageStatusItem, 'text' | 'detail' | 'severity' | 'command'>;

function appearanceOf({ flavour, chosenIn, isUndecided, unchecked = [] }: DocumentStatus): Appearance | undefined {
  if (isUndecided) {
    return {
      text: 'Not checked yet',
      detail: 'Waybill needs more keys to tell the flavour',
      severity: LanguageStatusSeverity.Warning,
      command: { title: 'Choose', command: 'waybill.chooseFlavour' },
    };
  }
  if (!flavour) return undefined;
  if (unchecked.length > 0) {
    return {
      text: `${flavour.title} manifest, ${count(unchecked.length, 'place')} not checked`,
      // The text is cut short, since a long message would push the link out of view.
      detail: 'Waybill',
      severity: LanguageStatusSeverity.Warning,
      command: { title: 'See why', command: 'waybill.previewContributions' },
    };
  }
  return {
    text: `${flavour.title} manifest`,
    detail: chosenIn ? DETAILS[chosenIn] : 'Waybill, detected',
    severity: LanguageStatusSeverity.Information,
    command: { title: 'Change', command: 'waybill.chooseFlavour' },
  };
}

/** Names the active manifest's flavour in the language status, and tells the menus whether there is one. */
export function showFlavour(server: Server): Disposable[] {
  const statuses = new Map<string, DocumentStatus>();
  const item = languages.createLanguageStatusItem('waybill.flavour', []);
  item.name = 'Waybill flavour';
  let shown: string | undefined;

  const update = (): void => {
    const document = window.activeTextEditor?.document;
    const status = statuses.get(document?.uri.toString() ?? '');
    const appearance = status && appearanceOf(status);
    const state = JSON.stringify([appearance, document?.languageId]);
    if (state === shown) return;
    shown = state;
    Object.assign(item, appearance);
    item.selector = document && appearance ? { language: document.languageId } : [];
    void commands.executeCommand('setContext', 'waybill.isManifest', status?.flavour !== undefined);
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
