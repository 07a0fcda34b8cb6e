// Saves the files that an edit of ours has changed, as VS Code does after a rename.
import {
  type CodeAction,
  type Command,
  commands,
  type TextDocument,
  type Uri,
  workspace,
  type WorkspaceEdit,
} from 'vscode';

export const SAVE_EDITED_COMMAND = 'waybill.saveEdited';

export const openDocumentAt = (uri: Uri): TextDocument | undefined =>
  workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());

/** The files of an edit that have no unsaved changes. Call it before the edit is applied. */
export const savedFilesOf = (edit: WorkspaceEdit): Uri[] =>
  edit
    .entries()
    .map(([uri]) => uri)
    .filter((uri) => uri.scheme !== 'untitled' && !openDocumentAt(uri)?.isDirty);

export async function saveEdited(uris: readonly Uri[], first?: Command): Promise<void> {
  const args: unknown[] = first?.arguments ?? [];
  if (first) await commands.executeCommand(first.command, ...args);
  for (const uri of uris) {
    if (!workspace.getConfiguration('files', uri).get<boolean>('refactoring.autoSave', true)) continue;
    const document = await workspace.openTextDocument(uri);
    if (document.isDirty) await document.save();
  }
}

/** A change in a file that is not shown is easily left unsaved, and the fault then stays on the disk. */
export function saveAfter(action: CodeAction, origin: Uri): void {
  const { edit, title, command } = action;
  if (!edit?.entries().some(([uri]) => uri.toString() !== origin.toString())) return;
  action.command = { title, command: SAVE_EDITED_COMMAND, arguments: [savedFilesOf(edit), command] };
}
