import { commands, env, ProgressLocation, type QuickPickItem, Uri, window, workspace } from 'vscode';
import { basename } from '../../../server/src/base/paths';
import { byteSize, count } from '../../../server/src/base/wording';
import type { PackageInfo, Packed, Packing } from '../../../server/src/lsp/protocol';
import { inertInList, inertInMessage } from '../inert';
import { describeUnchecked } from '../messages';
import { pickPackage } from '../pick-package';
import type { Server } from '../server';

const MAX_REFUSALS = 3;

/** Packing reads the disk, so unsaved changes are saved first. False if the user declines. */
async function saveFilesIn(folder: Uri): Promise<boolean> {
  const unsaved = workspace.textDocuments.filter(
    ({ isDirty, uri }) => isDirty && uri.toString().startsWith(`${folder.toString()}/`),
  );
  if (unsaved.length === 0) return true;
  const question = `${count(unsaved.length, 'file')} of the package must be saved before it is packed.`;
  if (!(await window.showWarningMessage(question, { modal: true }, 'Save and Pack'))) return false;
  return (await Promise.all(unsaved.map(async (document) => document.save()))).every(Boolean);
}

interface KeyItem extends QuickPickItem {
  readonly key?: string;
  readonly dialog?: 'key file' | 'new key';
}

async function keyItems(server: Server, { key }: Packing): Promise<KeyItem[]> {
  if (!workspace.isTrusted) return [];
  if (key === 'file') {
    return [
      { label: '$(key) Sign with a key file…', dialog: 'key file' },
      { label: '$(add) Make a new key…', detail: 'In a folder outside the package', dialog: 'new key' },
    ];
  }
  const keys = await server.request('waybill/gpgKeys', {});
  return keys.map(({ owner, fingerprint }) => ({
    label: `$(key) ${inertInList(owner)}`,
    detail: fingerprint,
    key: fingerprint,
  }));
}

/** Undefined if the user cancels. */
async function chooseKey(
  server: Server,
  { uri }: PackageInfo,
  packing: Packing,
): Promise<{ key?: string } | undefined> {
  const keys = await keyItems(server, packing);
  const placeHolder = !workspace.isTrusted
    ? 'Waybill signs only in a trusted workspace'
    : keys.length === 0
      ? 'gpg has no key that can sign'
      : 'Which key should sign the archive?';
  const chosen = await window.showQuickPick<KeyItem>(
    [...keys, { label: 'Do not sign', detail: packing.unsignedWarning }],
    { placeHolder, ignoreFocusOut: true },
  );
  if (!chosen?.dialog) return chosen;
  if (chosen.dialog === 'new key') {
    const [folder] =
      (await window.showOpenDialog({
        title: 'Folder for the new key',
        // The dialog would open in the package, which is the one place where the key may not go.
        defaultUri: Uri.joinPath(Uri.parse(uri), '..', '..'),
        canSelectFolders: true,
        canSelectFiles: false,
      })) ?? [];
    return folder && { key: await server.request('waybill/keygen', { uri, folder: folder.toString() }) };
  }
  const [file] = (await window.showOpenDialog({ title: 'Private key', openLabel: 'Sign' })) ?? [];
  return file && { key: file.toString() };
}

function packWithProgress(
  server: Server,
  { uri, name }: PackageInfo,
  key: string | undefined,
): Thenable<Packed | undefined> {
  const options = {
    location: ProgressLocation.Notification,
    title: `Waybill: packing ${inertInMessage(name)}`,
    cancellable: true,
  };
  return window.withProgress(options, async (progress, token) => {
    let reported = 0;
    const listener = server.onPackProgress((step) => {
      if (step.uri !== uri) return;
      progress.report({ increment: step.percent - reported });
      reported = step.percent;
    });
    try {
      return await server.request('waybill/pack', { uri, key }, token);
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      throw error;
    } finally {
      listener.dispose();
    }
  });
}

async function announce({ name }: PackageInfo, packed: Packed, warning: string | undefined): Promise<void> {
  const showProblems = ' [Show Problems](command:workbench.panel.markers.view.focus)';
  if ('refusals' in packed) {
    const { refusals, hasErrors } = packed;
    const more = refusals.length > MAX_REFUSALS ? ` The preview has ${refusals.length - MAX_REFUSALS} more.` : '';
    await window.showErrorMessage(
      inertInMessage(`${name} is not packed. ${refusals.slice(0, MAX_REFUSALS).join(' ')}${more}`) +
        (hasErrors ? showProblems : ''),
    );
    return;
  }
  const archive = Uri.parse(packed.uri);
  const sentences = [
    `Packed ${basename(archive.path)} (${count(packed.files, 'file')}, ${byteSize(packed.size)}, ${packed.signed ? 'signed' : 'not signed'}).`,
    packed.signed ?? warning,
    ...packed.remarks.map((remark) => `${remark}.`),
    packed.leftOut && `Left out: ${packed.leftOut}.`,
    packed.warnings > 0 && `The package has ${count(packed.warnings, 'warning')}.`,
    describeUnchecked(packed.unchecked),
  ];
  const show =
    warning || packed.warnings + packed.unchecked.length > 0
      ? window.showWarningMessage
      : window.showInformationMessage;
  if (
    !(await show(
      inertInMessage(sentences.filter(Boolean).join(' ')) + (packed.warnings > 0 ? showProblems : ''),
      'Reveal',
    ))
  ) {
    return;
  }
  await commands.executeCommand(env.remoteName ? 'revealInExplorer' : 'revealFileInOS', archive);
}

/** Gives the archive. */
export async function packPackage(server: Server, target: Uri | undefined): Promise<Uri | undefined> {
  const info = await pickPackage(server, target, 'Which package should be packed?');
  if (!info) return undefined;
  const packing = await server.request('waybill/packing', { uri: info.uri });
  if (typeof packing === 'string') {
    void window.showInformationMessage(`There is no archive to pack. ${packing}`);
    return undefined;
  }
  if (!(await saveFilesIn(Uri.joinPath(Uri.parse(info.uri), '..')))) return undefined;
  const refusal = await server.request('waybill/packRefusal', { uri: info.uri });
  if (refusal) return void announce(info, refusal, undefined);
  const choice = await chooseKey(server, info, packing);
  const packed = choice && (await packWithProgress(server, info, choice.key));
  if (!packed) return undefined;
  void announce(info, packed, choice.key === undefined ? packing.unsignedWarning : undefined);
  return 'uri' in packed ? Uri.parse(packed.uri) : undefined;
}
