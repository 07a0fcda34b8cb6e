import { commands, Uri, ViewColumn, window } from 'vscode';
import { toUri } from '../../../server/src/lsp/uris';
import type { Place } from '../../../server/src/preview/model';
import { toRange } from '../range';

export const columnShowing = (uri: Uri): ViewColumn | undefined =>
  window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString())?.viewColumn;

/** Opens a place beside the panel, never over it. */
export async function reveal({ path, range }: Place, panelColumn: ViewColumn | undefined): Promise<void> {
  const uri = Uri.parse(toUri(path));
  const viewColumn = columnShowing(uri) ?? (panelColumn === ViewColumn.One ? ViewColumn.Beside : ViewColumn.One);
  await commands.executeCommand('vscode.open', uri, { viewColumn, selection: range && toRange(range) });
}
