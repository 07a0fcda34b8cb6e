import { Uri, window } from 'vscode';
import { capitalise } from '../../../server/src/base/wording';
import { needWritable } from '../files';
import { pickPackage } from '../pick-package';
import { columnShowing } from '../preview/reveal';
import { toRange } from '../range';
import type { Server } from '../server';

/** Gives the new version. Without `wanted`, it asks which one. */
export async function bumpVersion(
  server: Server,
  target: Uri | undefined,
  wanted?: string,
): Promise<string | undefined> {
  const info = await pickPackage(server, target, "Which package's version should be raised?");
  if (!info) return undefined;
  const uri = Uri.parse(info.uri);
  needWritable(uri, 'the version cannot be changed');
  const editor = await window.showTextDocument(uri, { viewColumn: columnShowing(uri) });
  const { version } = editor.document;
  const { current, bumps } = await server.request('waybill/bumps', { uri: info.uri, wanted });
  const items = bumps.map((bump) => ({
    label: capitalise(bump.part),
    description: `${current} → ${bump.version}`,
    bump,
  }));
  const bump =
    bumps.find((each) => each.version === wanted) ??
    (await window.showQuickPick(items, { placeHolder: 'Which part of the version should go up?' }))?.bump;
  if (!bump) return undefined;
  if (editor.document.version !== version) {
    throw new Error('The manifest has changed meanwhile. Run the command again.');
  }
  await editor.edit((builder) => bump.edits.forEach(({ range, newText }) => builder.replace(toRange(range), newText)));
  return bump.version;
}
