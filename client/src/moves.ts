// Edits the manifests that a move of files concerns.
import {
  type Disposable,
  type FileRenameEvent,
  type FileWillRenameEvent,
  type TextDocument,
  Uri,
  workspace,
  WorkspaceEdit,
} from 'vscode';
import type { WorkspaceEdit as ProtocolEdit } from 'vscode-languageclient';
import { isWithin } from '../../server/src/base/paths';
import { moveChosenFlavours } from './chosen-flavours';
import { liesInPackage } from './look-around';
import { openDocumentAt, savedFilesOf, saveEdited } from './saving';
import type { Server } from './server';
import { readerBeside, topOf } from './starting';
import { MovedManifests } from './undo-moves';

/** Where a file is after some moves. */
export function afterMoves(uri: Uri, files: FileRenameEvent['files']): Uri {
  const move = files.find(({ oldUri }) => oldUri.scheme === uri.scheme && isWithin(oldUri.path, uri.path));
  return move ? Uri.joinPath(move.newUri, uri.path.slice(move.oldUri.path.length)) : uri;
}

async function editForMoves(server: Server, { files, token }: FileWillRenameEvent): Promise<WorkspaceEdit> {
  const uri = files[0]?.oldUri;
  // On a disk, the workspace folder may itself lie inside a package.
  const isOurs =
    server.isStarted ||
    (uri && (await liesInPackage(uri.path, uri.scheme === 'file' ? '/' : topOf(uri), readerBeside(uri))));
  if (!isOurs) return new WorkspaceEdit();
  const client = await server.start();
  const moves = files.map(({ oldUri, newUri }) => ({ oldUri: oldUri.toString(), newUri: newUri.toString() }));
  const answer = await client.sendRequest<ProtocolEdit | null>('workspace/willRenameFiles', { files: moves }, token);
  const edit = (await client.protocol2CodeConverter.asWorkspaceEdit(answer)) ?? new WorkspaceEdit();
  // VS Code unloads a document that is not shown once it is saved, and an undo of the move would then leave it out.
  await Promise.all(edit.entries().map(([edited]) => workspace.openTextDocument(edited)));
  return edit;
}

export function followMoves(server: Server, onFailure: (error: unknown) => void): Disposable[] {
  let toSave: Uri[] = [];
  const moved = new MovedManifests();
  const documentsAt = (uris: readonly Uri[]): TextDocument[] => uris.flatMap((uri) => openDocumentAt(uri) ?? []);
  async function saveAfterMove(uris: readonly Uri[]): Promise<void> {
    await saveEdited(uris);
    moved.remember(documentsAt(uris));
    await moved.onMoved();
  }
  return [
    workspace.onWillRenameFiles((event) => {
      toSave = [];
      event.waitUntil(
        editForMoves(server, event).then((edit) => {
          toSave = savedFilesOf(edit);
          moved.remember(documentsAt(toSave));
          return edit;
        }),
      );
    }),
    workspace.onDidRenameFiles(({ files }) => {
      moveChosenFlavours(files).catch(onFailure);
      saveAfterMove(toSave.splice(0).map((uri) => afterMoves(uri, files))).catch(onFailure);
    }),
    workspace.onDidChangeTextDocument((event) => void moved.onChanged(event).catch(onFailure)),
  ];
}
