import { ConfigurationTarget, type FileRenameEvent, type Uri, workspace, type WorkspaceFolder } from 'vscode';
import { globAfterMove } from '../../server/src/base/paths';
import { toPath } from '../../server/src/lsp/uris';
// The setting `waybill.flavours`, where the user's choice of a file's flavour is kept.

type Entry = readonly [glob: string, flavour: string];

/** A file in a workspace folder has its choice in that folder's settings, and any other file in the user's. */
export class ChosenFlavours {
  /** The path that the globs are matched against. */
  readonly path: string;
  readonly folder: WorkspaceFolder | undefined;

  constructor(private readonly uri: Uri) {
    this.folder = workspace.getWorkspaceFolder(uri);
    this.path = this.folder ? workspace.asRelativePath(uri, false) : (toPath(uri.toString()) ?? '');
  }

  read(): Entry[] {
    const stored = workspace.getConfiguration('waybill', this.uri).inspect<Record<string, string>>('flavours');
    return Object.entries((this.folder ? stored?.workspaceFolderValue : stored?.globalValue) ?? {});
  }

  async write(entries: readonly Entry[]): Promise<void> {
    const target = this.folder ? ConfigurationTarget.WorkspaceFolder : ConfigurationTarget.Global;
    const value = entries.length > 0 ? Object.fromEntries(entries) : undefined;
    await workspace.getConfiguration('waybill', this.uri).update('flavours', value, target);
  }
}

export async function moveChosenFlavours(files: FileRenameEvent['files']): Promise<void> {
  for (const { oldUri, newUri } of files) {
    const [from, to] = [new ChosenFlavours(oldUri), new ChosenFlavours(newUri)];
    const entries = from.read();
    const isMoved = ([glob]: Entry): boolean => globAfterMove(glob, from.path, `${from.path}~`) !== glob;
    const after = ([glob, flavour]: Entry): Entry => [globAfterMove(glob, from.path, to.path), flavour];
    if (!entries.some(isMoved)) continue;
    // The last glob that matches counts, so their order is kept where it can be.
    if (from.folder?.index === to.folder?.index) await from.write(entries.map(after));
    else {
      await to.write([...to.read(), ...entries.filter(isMoved).map(after)]);
      await from.write(entries.filter((entry) => !isMoved(entry)));
    }
  }
}
