import { type Uri, window, workspace } from 'vscode';
import { inertInList } from '../inert';
import { pickPackage } from '../pick-package';
import type { Previews } from '../preview/previews';
import type { Server } from '../server';

export async function compareWithRelease(server: Server, previews: Previews, target: Uri | undefined): Promise<void> {
  if (!workspace.isTrusted) throw new Error('Comparing runs git, so it needs a trusted workspace.');
  const info = await pickPackage(server, target, 'Which package should be compared?');
  if (!info) return;
  const tags = await server.request('waybill/tags', { uri: info.uri });
  const items = [
    ...tags.map((tag) => ({ label: inertInList(tag), tag })),
    { label: 'HEAD', description: 'the last commit', tag: 'HEAD' },
  ];
  const base = (await window.showQuickPick(items, { placeHolder: 'Compare with which release?' }))?.tag;
  if (base !== undefined) previews.show(info.uri, base);
}
