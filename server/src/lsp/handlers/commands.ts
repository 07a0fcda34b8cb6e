import { type ExecuteCommandParams, WorkspaceEdit } from 'vscode-languageserver';
import { readManifestText } from '../../workspace/manifest-text';
import { manifestAt } from '../../workspace/manifests';
import { answer, guard, refusal } from '../guard';
import type { Session } from '../session';

/** No text edit can change an encoding, so the server saves the file itself. */
export const SAVE_AS_UTF8 = 'waybill.saveAsUtf8';
/** For a client whose code actions can only be commands. */
export const APPLY_EDIT = 'waybill.applyEdit';

/** A text without its line ends, and without the characters that editors decode differently. */
const asciiOf = (text: string): string => text.replace(/[^ -~]/g, '');

async function saveAsUtf8(session: Session, uri: string): Promise<void> {
  const { path, bytes, text } = await answer(session, () => {
    const document = session.documentAt(uri);
    if (!document || !manifestAt(session.workspace, document.path)) {
      throw refusal('Only an open manifest can be saved as UTF-8.');
    }
    const source = readManifestText(session.workspace.disk, document.path);
    if (source.storage.oversized) throw refusal('The file is too large to be converted.');
    if (source.storage.encoding === 'unknown') throw refusal('The encoding of the file is not known.');
    if (asciiOf(source.text) !== asciiOf(document.text.getText())) {
      throw refusal('The file has unsaved changes. Save or undo them first.');
    }
    return { ...source, path: document.path };
  });
  await session.replaceFile(path, bytes, text);
}

export function handleCommands(session: Session): void {
  session.connection.onExecuteCommand(
    guard(session, 'command', async (params: ExecuteCommandParams) => {
      const argument: unknown = params.arguments?.[0];
      if (params.command === SAVE_AS_UTF8 && typeof argument === 'string') await saveAsUtf8(session, argument);
      else if (params.command === APPLY_EDIT && WorkspaceEdit.is(argument)) {
        if (!session.client.appliesEdits) throw refusal('This editor does not let a server apply an edit.');
        await session.connection.workspace.applyEdit(argument);
      } else throw refusal(`Waybill has no command ${params.command} with these arguments.`);
      return null;
    }),
  );
}
