import { commands, Uri, window, workspace } from 'vscode';
import type { PackageInfo } from '../../server/src/lsp/protocol';
import { inertInList } from './inert';
import type { Server } from './server';

export async function offerNewPackage(where: string): Promise<void> {
  const choice = await window.showInformationMessage(`There is no Waybill package ${where}.`, 'New Package…');
  if (choice) await commands.executeCommand('waybill.newPackage');
}

/** The package that a command is about: the one that holds `target` or the active file, else the one that the user picks. */
export async function pickPackage(
  server: Server,
  target: Uri | undefined,
  placeHolder: string,
): Promise<PackageInfo | undefined> {
  const uri = target ?? window.activeTextEditor?.document.uri;
  const holding = uri ? await server.request('waybill/packages', { uri: uri.toString() }) : [];
  const packages = holding.length > 0 || target ? holding : await server.request('waybill/packages', {});
  if (packages.length === 0) void offerNewPackage(target ? 'here' : 'in this workspace');
  if (packages.length <= 1) return packages[0];
  const items = packages.map((info) => ({
    label: inertInList(info.name),
    description: info.format,
    detail: inertInList(workspace.asRelativePath(Uri.parse(info.uri))),
    info,
  }));
  return (await window.showQuickPick(items, { placeHolder, matchOnDescription: true, matchOnDetail: true }))?.info;
}
