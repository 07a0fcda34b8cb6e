// Reads an archive as a stream. It may come from anybody, so no name or link in it ever reaches the disk.
import { createHash } from 'node:crypto';
import { basename, child } from '../../base/paths';
import { quote } from '../../base/wording';
import type { Archive, OpenedArchive } from '../../core/archive';
import type { Format } from '../../core/format';
import { FileError } from '../../disk/file-system';
import type { TreeEntry } from '../../disk/tree-file-system';
import type { ArchiveContents } from '../../features/pack/packer';
import { secretNamed } from '../../packing/secrets';
import { verifyWithGpg } from './gpg';
import { SecretScan } from './inspect';
import { readTar, type StreamedEntry } from './read-tar';
import { Spool } from './spool';

class Reader {
  readonly entries = new Map<string, TreeEntry>();
  readonly digests = new Map<string, string>();
  readonly faults: string[] = [];
  readonly #spool = new Spool();

  constructor(
    private readonly path: string,
    private readonly shipping: Archive,
  ) {}

  async take({ name: written, type, size, mode, content }: StreamedEntry): Promise<undefined> {
    const name = written
      .split('/')
      .filter((part) => part !== '' && part !== '.')
      .join('/');
    const isInside = !written.startsWith('/') && !name.split('/').includes('..');
    if (!isInside) this.#fault(written, 'leads out of the archive');
    else if (/\p{Cc}/u.test(name)) this.#fault(name, 'has a control character in its name');
    else if (type === 'file' && name !== '') {
      await this.#takeFile(name, content(), size, (mode & 0o111) !== 0);
    } else if (type !== 'directory') {
      this.#fault(
        name,
        `is ${['link', 'symlink'].includes(type) ? 'a link' : 'neither a file nor a folder'}, which the host refuses or misreads`,
      );
      if (name !== '') this.entries.set(name, { kind: 'link' });
    } else if (name !== '') this.entries.set(name, { kind: 'folder' });
  }

  #fault(name: string, reason: string): void {
    this.faults.push(`${quote(name)} ${reason}.`);
  }

  async #takeFile(name: string, chunks: AsyncIterable<Uint8Array>, size: number, isExecutable: boolean): Promise<void> {
    const [start, hash, scan] = [this.#spool.length, createHash('sha256'), new SecretScan(name)];
    for await (const chunk of chunks) {
      this.#spool.append(chunk);
      hash.update(chunk);
      scan.push(chunk);
    }
    const secret = secretNamed(name, this.shipping.secretNames ?? []) ?? scan.secret;
    if (secret) this.#fault(name, `is ${secret}, and anyone who has the archive can read it`);
    if (this.entries.has(name)) this.#fault(name, 'is in the archive twice');
    const read = (from: number, end: number): Uint8Array | undefined => this.#spool.read(start + from, start + end);
    this.entries.set(name, { kind: 'file', size, isExecutable, read });
    this.digests.set(child(this.path, name), hash.digest('hex'));
  }
}

/** Rejects with a `FileError` for one that is damaged, is past a limit, or has no manifest. */
export async function openArchive(path: string, format: Format, shipping: Archive): Promise<ArchiveContents> {
  const reader = new Reader(path, shipping);
  await readTar(path, shipping, (entry) => reader.take(entry));
  const { entries, digests, faults } = reader;
  const [manifest] = [...digests.keys()]
    .filter((each) => basename(each) === format.fileName)
    .sort((a, b) => a.length - b.length);
  if (manifest === undefined) throw new FileError(path, `has no ${format.fileName}`);
  const verdicts = new Map<string, ReturnType<OpenedArchive['verifyGpg']>>();
  const verifyGpg: OpenedArchive['verifyGpg'] = (signature, text) => {
    const key = signature + (text ?? '');
    const verdict = verdicts.get(key) ?? verifyWithGpg(path, signature, text);
    verdicts.set(key, verdict);
    return verdict;
  };
  return {
    path,
    format,
    manifest,
    entries,
    digests,
    faults,
    verifyGpg,
  };
}
