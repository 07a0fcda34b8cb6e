import { fromBase64, toBase64 } from '../base/bytes';
import { FileError, type Listing, type RemoteFileSystem, type Stat } from '../disk/file-system';
import type { FileAnswer, FileRequests } from './protocol';
import { isVirtual, toUri } from './uris';

export type AskClient = <Method extends keyof FileRequests>(
  method: Method,
  params: FileRequests[Method]['params'],
) => Promise<FileAnswer<FileRequests[Method]['result']>>;

function valueOf<T>(path: string, answer: FileAnswer<T>): T {
  if ('reason' in answer) throw new FileError(path, answer.reason);
  return answer.value;
}

/** The files that the extension reads and writes for the server: virtual ones, and in a browser all. */
export class RemoteFiles implements RemoteFileSystem {
  constructor(
    private readonly ask: AskClient,
    private readonly hasDisk: boolean,
  ) {}

  owns(path: string): boolean {
    return !this.hasDisk || isVirtual(path);
  }

  async list(folder: string): Promise<Listing> {
    return new Map(valueOf(folder, await this.ask('waybill/fs/list', { uri: toUri(folder) })));
  }

  async stat(path: string): Promise<Stat> {
    return valueOf(path, await this.ask('waybill/fs/stat', { uri: toUri(path) }));
  }

  async read(path: string): Promise<Uint8Array> {
    return fromBase64(valueOf(path, await this.ask('waybill/fs/read', { uri: toUri(path) })));
  }

  async write(path: string, content: string | Uint8Array, expected?: Uint8Array): Promise<void> {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    const params = { uri: toUri(path), content: toBase64(bytes), expected: expected && toBase64(expected) };
    valueOf(path, await this.ask('waybill/fs/write', params));
  }
}
