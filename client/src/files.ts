// Reads and writes for the server, wherever only the editor can reach the files.
import { FileSystemError, FileType, Uri, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { fromBase64, toBase64 } from '../../server/src/base/bytes';
import type { FileAnswer, FileRequests } from '../../server/src/lsp/protocol';
import { messageOf } from './messages';

const READ_ONLY = 'is in a read-only workspace';
const REASONS: Partial<Record<string, string>> = {
  FileNotFound: 'does not exist',
  FileNotADirectory: 'does not exist',
  NoPermissions: 'is not open to this user',
};

class Refused extends Error {}

const isReadOnly = ({ scheme }: Uri): boolean => workspace.fs.isWritableFileSystem(scheme) === false;

export function needWritable(uri: Uri, outcome: string): void {
  if (isReadOnly(uri)) throw new Error(`This workspace is read-only, so ${outcome}.`);
}

const isA = (type: FileType, flag: FileType): boolean => (type & flag) !== 0;

const kindOf = (type: FileType): 'link' | 'folder' | 'file' | 'other' =>
  isA(type, FileType.SymbolicLink)
    ? 'link'
    : isA(type, FileType.Directory)
      ? 'folder'
      : isA(type, FileType.File)
        ? 'file'
        : 'other';

async function contentOf(uri: Uri): Promise<string | undefined> {
  try {
    return toBase64(await workspace.fs.readFile(uri));
  } catch (error) {
    if (error instanceof FileSystemError && error.code === 'FileNotFound') return undefined;
    throw error;
  }
}

async function write(uri: Uri, content: string, expected: string | undefined): Promise<null> {
  if (isReadOnly(uri)) throw new Refused(READ_ONLY);
  if ((await contentOf(uri)) !== expected) {
    throw new Refused(expected === undefined ? 'already exists' : 'has changed since it was read');
  }
  await workspace.fs.writeFile(uri, fromBase64(content));
  return null;
}

function reasonOf(error: unknown): string {
  if (error instanceof Refused) return error.message;
  return (error instanceof FileSystemError && REASONS[error.code]) || `cannot be used (${messageOf(error)})`;
}

export function serveFiles(client: BaseLanguageClient): void {
  const on = <Method extends keyof FileRequests>(
    method: Method,
    answer: (uri: Uri, params: FileRequests[Method]['params']) => Promise<FileRequests[Method]['result']>,
  ): void => {
    client.onRequest(method, (params: FileRequests[Method]['params']) =>
      answer(Uri.parse(params.uri), params).then(
        (value): FileAnswer<unknown> => ({ value }),
        (error: unknown) => ({ reason: reasonOf(error) }),
      ),
    );
  };
  on('waybill/fs/list', async (uri) =>
    (await workspace.fs.readDirectory(uri)).map(([name, type]) => [name, kindOf(type)]),
  );
  on('waybill/fs/stat', async (uri) => {
    const { type, size } = await workspace.fs.stat(uri);
    return { kind: isA(type, FileType.Directory) ? 'folder' : 'file', size };
  });
  on('waybill/fs/read', async (uri) => toBase64(await workspace.fs.readFile(uri)));
  on('waybill/fs/write', (uri, { content, expected }) => write(uri, content, expected));
}
