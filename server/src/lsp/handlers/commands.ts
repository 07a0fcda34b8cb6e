import { type ExecuteCommandParams, FileChangeType, WorkspaceEdit } from 'vscode-languageserver/node';
import { attempt, FileError } from '../../workspace/file-system';
import { readSource } from '../../workspace/source';
import { guard, refusal } from '../guard';
import type { Session } from '../session';
import type { Sync } from '../sync';

/** No text edit can change an encoding, so the server saves the file itself. */
export const SAVE_AS_UTF8 = 'waybill.saveAsUtf8';
/** For a client whose code actions can only be commands. */
export const APPLY_EDIT = 'waybill.applyEdit';

/** What a text is apart from its line ends and from all that editors decode differently. */
const asciiOf = (text: string): string => text.replace(/[^ -~]/g, '');

function saveAsUtf8(session: Session, sync: Sync, uri: string): void {
  const document = session.documentAt(uri);
  if (!document?.manifest(session.survey())) throw refusal('Only an open manifest can be saved as UTF-8.');
  const result = attempt(() => {
    const { text, bytes, storage } = readSource(session.host.fileSystem, document.path);
    if (storage.oversized) throw refusal('The file is too large to be converted.');
    if (storage.encoding === 'unknown') throw refusal('The encoding of the file is not known.');
    if (asciiOf(text) !== asciiOf(document.text.getText())) {
      throw refusal('The file has unsaved changes. Save or undo them first.');
    }
    session.host.replaceFile(document.path, bytes, text);
  });
  if (result instanceof FileError) throw refusal(`${result.message}.`);
  sync.filesChanged([{ uri, type: FileChangeType.Changed }]);
}

export function handleCommands(session: Session, sync: Sync): void {
  session.connection.onExecuteCommand(
    guard(session, 'command', async (params: ExecuteCommandParams) => {
      const argument: unknown = params.arguments?.[0];
      if (params.command === SAVE_AS_UTF8 && typeof argument === 'string') saveAsUtf8(session, sync, argument);
      else if (params.command === APPLY_EDIT && WorkspaceEdit.is(argument)) {
        await session.connection.workspace.applyEdit(argument);
      } else throw refusal(`Waybill has no command ${params.command} with these arguments.`);
      return null;
    }),
  );
}
