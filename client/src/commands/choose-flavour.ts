import { type QuickPickItem, type Uri, window } from 'vscode';
import { literalGlob } from '../../../server/src/base/paths';
import { ChosenFlavours } from '../chosen-flavours';
import { needWritable } from '../files';
import { couldBeManifest, fileNameOf } from '../manifests';
import type { Server } from '../server';

interface Option extends QuickPickItem {
  /** Absent if the flavour should be detected again. */
  readonly flavour?: string;
}

/** Saves the choice in the settings of the file's folder, under a glob that matches only that file. */
async function remember(uri: Uri, flavour: string | undefined): Promise<void> {
  const chosen = new ChosenFlavours(uri);
  if (chosen.folder) needWritable(uri, 'the choice cannot be kept in its settings');
  const others = chosen.read().filter(([key]) => key.replace(/\\(.)|\[(.)\]/g, '$1$2') !== chosen.path);
  await chosen.write(flavour ? [...others, [literalGlob(chosen.path), flavour]] : others);
}

export async function chooseFlavour(server: Server): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document || !couldBeManifest(document)) throw new Error('Open a manifest first.');
  const status = await server.request('waybill/status', { uri: document.uri.toString() });
  if (status.chosenIn === 'config') {
    throw new Error('waybill.config.json sets the flavour of this file, and it wins over settings. Change it there.');
  }

  if (status.isExcluded) {
    throw new Error('An "exclude" in the settings or in waybill.config.json leaves this file alone. Change it there.');
  }
  const flavours = await server.request('waybill/flavours', {});
  const options: Option[] = [
    ...flavours
      .filter(({ fileName }) => document.isUntitled || fileName === fileNameOf(document))
      .map(({ id, title, summary }) => ({
        label: title,
        description: id === status.flavour?.id ? 'current' : undefined,
        detail: summary,
        flavour: id,
      })),
    { label: 'Not a Waybill manifest', detail: 'Waybill leaves this file alone', flavour: 'none' },
    ...(status.chosenIn ? [{ label: 'Detect', detail: 'Forget the choice, and go by the content' }] : []),
  ];
  const choice = await window.showQuickPick(options, { placeHolder: 'Which flavour of manifest is this?' });
  if (!choice) return;
  // The next untitled document gets the same name, so its flavour must not be saved in a setting.
  if (document.isUntitled) {
    await server.request('waybill/choose', { uri: document.uri.toString(), flavour: choice.flavour });
    return;
  }
  await remember(document.uri, choice.flavour);
  await server.reloadSettings();
  const now = await server.request('waybill/status', { uri: document.uri.toString() });
  const isOverruled = choice.flavour ? (now.flavour?.id ?? 'none') !== choice.flavour : now.chosenIn !== undefined;
  if (isOverruled) {
    throw new Error('A glob in the setting "waybill.flavours" decides this file\'s flavour. Change it there.');
  }
}
