import { commands, Uri, window, workspace } from 'vscode';
import { inert } from '../messages';
import { pickPackage } from '../pick-package';
import { Previews } from '../preview/previews';
import { Server } from '../server';

export async function compareWithRelease(server: Server, previews: Previews, target: Uri | undefined): Promise<void> {
  if (!workspace.isTrusted) throw new Error('Comparing runs git, so it needs a trusted workspace.');
  const info = await pickPackage(server, target, 'Which package should be compared?');
  if (!info) return;
  const tags = await server.request('waybill/tags', { uri: info.uri });
  const items = [
    ...tags.map((tag) => ({ label: inert(tag), tag })),
    { label: 'HEAD', description: 'the last commit', tag: 'HEAD' },
  ];
  const base = (await window.showQuickPick(items, { placeHolder: 'Compare with which release?' }))?.tag;
  if (base === undefined) return;
  const { least } = await server.request('waybill/compare', { uri: info.uri, base });
  previews.show(info.uri, base);
  if (least === undefined) return;
  const message = inert(`The changes to ${info.name} need at least version ${least}.`);
  void window
    .showWarningMessage(message, 'Bump Version…')
    .then((choice) => choice && commands.executeCommand('waybill.bumpVersion', Uri.parse(info.uri)));
}
