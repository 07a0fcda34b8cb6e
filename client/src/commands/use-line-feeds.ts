import { EndOfLine, TextEdit, type Uri, workspace, WorkspaceEdit } from 'vscode';

export async function useLineFeeds(uri: Uri): Promise<void> {
  const edit = new WorkspaceEdit();
  edit.set(uri, [TextEdit.setEndOfLine(EndOfLine.LF)]);
  await workspace.applyEdit(edit);
}
