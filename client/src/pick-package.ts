import { commands, Uri, window, workspace } from 'vscode';
import type { PackageInfo } from '../../server/src/lsp/protocol';
import { inertInList, inertInMessage } from './inert';
import { hasManifestName, isServed } from './manifests';
import type { Server } from './server';

export async function offerNewPackage(where: string): Promise<void> {
  const choice = await window.showInformationMessage(`There is no Waybill package ${where}.`, 'New Package…');
  if (choice) await commands.executeCommand('waybill.newPackage');
}

/** Why a command on this file must not answer for a package around it. */
async function whyLeftAlone(server: Server, uri: Uri): Promise<string | undefined> {
  if (!isServed(uri)) return undefined;
  const { isExcluded, flavour } = await server.request('waybill/status', { uri: uri.toString() });
  const name = inertInMessage(workspace.asRelativePath(uri));
  if (isExcluded) {
    return `Waybill leaves ${name} alone, since an "exclude" in the settings or in waybill.config.json covers it.`;
  }
  return hasManifestName(uri) && !flavour
    ? `${name} is not a Waybill manifest. If it is one, run "Waybill: Choose Flavour".`
    : undefined;
}

/** The package that a command is about: the one that holds `target` or the active file, else the one that the user picks. */
export async function pickPackage(
  server: Server,
  target: Uri | undefined,
  placeHolder: string,
): Promise<PackageInfo | undefined> {
  const uri = target ?? window.activeTextEditor?.document.uri;
  const refusal = uri && (await whyLeftAlone(server, uri));
  if (refusal) return void window.showInformationMessage(refusal);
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
