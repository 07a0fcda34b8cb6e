import { FileType, Uri, window, workspace } from 'vscode';
import { series } from '../../../server/src/base/wording';
import { needWritable } from '../files';
import type { Server } from '../server';

async function parentFolder(): Promise<Uri | undefined> {
  const [only, second] = workspace.workspaceFolders ?? [];
  if (second) {
    return (
      await window.showWorkspaceFolderPick({
        placeHolder: 'Which folder should hold the package?',
        ignoreFocusOut: true,
      })
    )?.uri;
  }
  return (
    only?.uri ??
    (
      await window.showOpenDialog({
        canSelectFolders: true,
        canSelectFiles: false,
        openLabel: 'Create the package here',
      })
    )?.[0]
  );
}

async function faultIn(name: string, parent: Uri, fileName: string): Promise<string | undefined> {
  if (name === '' || /(?:^|[/\\])\.\.(?:[/\\]|$)|^[/\\]|:/.test(name)) {
    return 'Enter the name of a folder inside this one.';
  }
  const typeOf = (...path: string[]): Promise<FileType | undefined> =>
    Promise.resolve(workspace.fs.stat(Uri.joinPath(parent, ...path))).then(
      ({ type }) => type,
      () => undefined,
    );
  if ((await typeOf(name)) === FileType.File) return 'A file has that name.';
  return (await typeOf(name, fileName)) === undefined ? undefined : `That folder has a ${fileName} already.`;
}

/** Gives the new manifest's URI. */
export async function newPackage(server: Server, target: Uri | undefined): Promise<Uri | undefined> {
  const flavours = await server.request('waybill/flavours', {});
  const kinds = flavours.flatMap(({ id, summary, fileName, starters }) =>
    starters.map((label, starter) => ({
      label,
      description: fileName,
      detail: summary,
      flavour: id,
      fileName,
      starter,
    })),
  );
  const kind = await window.showQuickPick(kinds, {
    title: 'New Package',
    placeHolder: 'What kind of package?',
    matchOnDetail: true,
    ignoreFocusOut: true,
  });
  const parent = kind && (target ?? (await parentFolder()));
  if (!kind || !parent) return undefined;

  needWritable(parent, 'no package can be created in it');

  const name = await window.showInputBox({
    title: `New ${kind.label}`,
    prompt: 'The folder to create, which also names the package. Enter "." to use the folder itself.',
    value: 'my-app',
    ignoreFocusOut: true,
    validateInput: (text) => faultIn(text.trim(), parent, kind.fileName),
  });
  if (name === undefined) return undefined;
  const folder = Uri.joinPath(parent, name.trim()).toString();
  const {
    uri,
    kept,
    madeUp = [],
    nextStep,
  } = await server.request('waybill/create', {
    flavour: kind.flavour,
    starter: kind.starter,
    folder,
  });
  const manifest = Uri.parse(uri);
  await window.showTextDocument(manifest, { preview: false });
  const remarks = [
    kept.length > 0 && `Kept what was already there: ${series(kept, 'and')}.`,
    madeUp.length > 0 && `Made up: ${series(madeUp, 'and')}.`,
    nextStep,
  ].filter(Boolean);
  if (remarks.length > 0) void window.showInformationMessage(`Created a new ${kind.label}. ${remarks.join(' ')}`);
  return manifest;
}
