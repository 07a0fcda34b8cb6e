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
import { KeptBytes, type Member } from './kept-bytes';
import { readTar, type StreamedEntry } from './read-tar';

class Reader {
  readonly entries = new Map<string, TreeEntry>();
  readonly digests = new Map<string, string>();
  readonly faults: string[] = [];
  readonly kept = new KeptBytes();

  constructor(
    private readonly path: string,
    private readonly shipping: Archive,
  ) {}

  async take({ name: written, type, size, mode, index, content }: StreamedEntry): Promise<undefined> {
    const name = written
      .split('/')
      .filter((part) => part !== '' && part !== '.')
      .join('/');
    const isInside = !written.startsWith('/') && !name.split('/').includes('..');
    if (!isInside) this.#fault(written, 'leads out of the archive');
    else if (/\p{Cc}/u.test(name)) this.#fault(name, 'has a control character in its name');
    else if (type === 'file' && name !== '') {
      await this.#takeFile(name, content(), { index, size }, (mode & 0o111) !== 0);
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

  async #takeFile(
    name: string,
    chunks: AsyncIterable<Uint8Array>,
    member: Member,
    isExecutable: boolean,
  ): Promise<void> {
    const [excerpt, hash, scan] = [this.kept.offer(member, name), createHash('sha256'), new SecretScan(name)];
    for await (const chunk of chunks) {
      excerpt?.push(chunk);
      hash.update(chunk);
      scan.push(chunk);
    }
    const secret = secretNamed(name, this.shipping.secretNames ?? []) ?? scan.secret;
    if (secret) this.#fault(name, `is ${secret}, and anyone who has the archive can read it`);
    if (this.entries.has(name)) this.#fault(name, 'is in the archive twice');
    const read = (from: number, end: number): Uint8Array | undefined => this.kept.read(member, from, end);
    this.entries.set(name, { kind: 'file', size: member.size, isExecutable, read });
    this.digests.set(child(this.path, name), hash.digest('hex'));
  }
}

/** Reads no further than the last byte that was missed. */
async function readMissed(path: string, shipping: Archive, kept: KeptBytes): Promise<boolean> {
  const missed = kept.takeMissed();
  if (missed.size === 0) return false;
  const last = Math.max(...missed.keys());
  await readTar(path, shipping, async ({ index, content }) => {
    const excerpts = missed.get(index);
    if (!excerpts) return undefined;
    for await (const chunk of content()) {
      for (const excerpt of excerpts) excerpt.push(chunk);
      if (index === last && excerpts.every(({ isFull }) => isFull)) return 'stop';
    }
    return undefined;
  });
  return true;
}

/** Rejects with a `FileError` for one that is damaged, is past a limit, or has no manifest. */
export async function openArchive(path: string, format: Format, shipping: Archive): Promise<ArchiveContents> {
  const reader = new Reader(path, shipping);
  await readTar(path, shipping, (entry) => reader.take(entry));
  const { entries, digests, faults, kept } = reader;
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
    readMissed: kept.isPartial ? () => readMissed(path, shipping, kept) : undefined,
  };
}
