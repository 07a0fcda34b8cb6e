// Reads an archive as a stream. It may come from anybody, so no name or link in it ever reaches the disk.
import { createHash } from 'node:crypto';
import { basename, child, dirname, isWithin, resolve } from '../../base/paths';
import { quote } from '../../base/wording';
import type { Archive, ArchiveMember, OpenedArchive } from '../../core/archive';
import type { Format } from '../../core/format';
import { FileError } from '../../disk/file-system';
import type { TreeEntry } from '../../disk/tree-file-system';
import type { ArchiveContents } from '../../features/pack/packer';
import { secretNamed, SecretScan } from '../../packing/secrets';
import { ByteReader } from './byte-reader';
import { verifyWithGpg } from './gpg';
import { toText } from './inspect';
import { readTar } from './read-tar';
import { Spool } from './spool';
import type { TarHeader } from './tar-header';

const withoutDots = (name: string): string =>
  name
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/');

class Reader {
  readonly members: ArchiveMember[] = [];
  readonly entries = new Map<string, TreeEntry>();
  readonly digests = new Map<string, string>();
  readonly faults: string[] = [];
  readonly #spool = new Spool();

  constructor(
    private readonly path: string,
    private readonly shipping: Archive,
  ) {}

  async take(header: TarHeader, content: AsyncIterable<Uint8Array>): Promise<void> {
    const { name: written, type, size, mode } = header;
    const name = withoutDots(written);
    const fault = [
      (written.startsWith('/') || name.split('/').includes('..')) && 'leads out of the archive',
      /\p{Cc}/u.test(name) && 'has a control character in its name',
      type === 'other' && 'is neither a file nor a folder, which the host refuses or misreads',
    ].find(Boolean);
    if (!fault && type === 'file' && name !== '') await this.#takeFile(name, content, size, (mode & 0o111) !== 0);
    else await new ByteReader(content[Symbol.asyncIterator]()).drain(Infinity);
    if (fault) this.#fault(written, fault);
    else if (type === 'file' || type === 'folder') this.members.push({ name: written, type, mode });
    else if (name !== '') this.#takeLink(name, header);
    if (!fault && type === 'folder' && name !== '') this.entries.set(name, { kind: 'folder' });
  }

  /** A hard link's target starts at the top of the archive, and a symbolic one's at its own folder. */
  #takeLink(name: string, { type, target, mode }: TarHeader): void {
    const [path, top] = [child(this.path, name), this.path];
    const reached = resolve(type === 'hard link' ? top : dirname(path), target);
    // An archive with one folder at its top is installed as that folder.
    const home = this.shipping.isInOneFolder ? child(top, name.replace(/\/.*/s, '')) : top;
    if (target.startsWith('/') || !isWithin(home, reached)) {
      this.entries.set(name, { kind: 'link' });
      return this.#fault(name, 'is a link that leads out of the package, which the host refuses or misreads');
    }
    this.entries.set(name, { kind: 'link', target: () => reached });
    this.members.push({ name, type: 'link', mode });
  }

  #fault(name: string, reason: string): void {
    this.faults.push(`${quote(name)} ${reason}.`);
  }

  async #takeFile(name: string, chunks: AsyncIterable<Uint8Array>, size: number, isExecutable: boolean): Promise<void> {
    const [start, hash, scan] = [this.#spool.length, createHash('sha256'), new SecretScan(name)];
    for await (const chunk of chunks) {
      this.#spool.append(chunk);
      hash.update(chunk);
      scan.push(toText(chunk));
    }
    const secret =
      secretNamed(name, this.shipping.secretNames ?? [], scan.head) ?? (scan.isLibrary ? undefined : scan.secret);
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
  await readTar(path, shipping, (header, content) => reader.take(header, content));
  const { entries, digests, faults, members } = reader;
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
    members,
    verifyGpg,
  };
}
