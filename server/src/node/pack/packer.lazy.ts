// Writes an archive under a temporary name, and renames it once it is whole.
import { mkdir, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { inByteOrder } from '../../base/bytes';
import { getOrCreate } from '../../base/collections';
import { child } from '../../base/paths';
import type { Signer } from '../../core/archive';
import type { Manifest } from '../../core/manifest';
import { FileError } from '../../disk/file-system';
import type { Obstacle } from '../../features/pack/contents';
import type { Packer, PackOrder, PackResult, Written } from '../../features/pack/packer';
import { describeObstacle, describePaths, filesOf } from '../../features/pack/shipment';
import { decodeManifest } from '../../workspace/manifest-text';
import { asFileError } from '../file-system';
import { gpgKeys } from './gpg';
import { inspect } from './inspect';
import { makeKey } from './keygen';
import { openArchive } from './open-archive';
import { signingTools } from './signing';
import { SteadyFile } from './steady-file';
import { removeAbandoned, unfinishedName } from './unfinished';
import { type TarEntry, writeTar } from './write-tar';

/** By their paths in the package. */
type SteadyFiles = ReadonlyMap<string, SteadyFile>;

const withoutReturns = (text: string): string => text.replaceAll('\r', '');

function generated(name: string, text: string): TarEntry {
  const bytes = Buffer.from(text);
  return { name, size: bytes.length, content: () => [bytes] };
}

function openFiles({ shipment, signal, onProgress }: PackOrder): SteadyFiles {
  let read = 0;
  const onRead = (bytes: number): void => {
    signal.throwIfAborted();
    // Each file is read twice: the hashes and the signature come first in an archive.
    onProgress((read += bytes) / (2 * shipment.size));
  };
  return new Map(filesOf(shipment).map(({ path, source, size }) => [path, new SteadyFile(source, size, onRead)]));
}

async function inspectAll(
  { shipment }: PackOrder,
  files: SteadyFiles,
  signer: Signer | undefined,
): Promise<{ obstacles: Obstacle[]; withKeys: string[] }> {
  const [obstacles, withKeys]: [Obstacle[], string[]] = [[], []];
  for (const entry of filesOf(shipment)) {
    const file = files.get(entry.path);
    const { obstacle, hasLibraryKey } = file ? await inspect(entry, file, signer) : {};
    if (obstacle) obstacles.push({ path: entry.path, reason: obstacle });
    if (hasLibraryKey) withKeys.push(entry.path);
  }
  return { obstacles, withKeys };
}

/** A new package has such an id until its author gives it one. */
function exampleIdIn({ format, root }: Manifest): string[] {
  const id = format.adoption && root.at(...format.adoption.identity).text;
  return id?.startsWith('org.example.') ? [id] : [];
}

function remarksOn({ manifest, shipment }: PackOrder, files: SteadyFiles, withKeys: readonly string[]): string[] {
  const line = (start: string, paths: readonly string[]): string[] =>
    paths.length > 0 ? [`${start}: ${describePaths(paths)}`] : [];
  const special = [...files].flatMap(([path, file]) => (file.hasSpecialMode ? path : []));
  const copied = shipment.entries.flatMap(({ path, isFarLink }) => (isFarLink ? path : []));
  return [
    ...line('Before the first release, replace this example id with your own', exampleIdIn(manifest)),
    ...line('Readable by all in the archive, and without a set-id bit', special),
    ...line('Libraries that hold a private key, as some do for their self-tests', withKeys),
    ...line('Links that are packed as copies in another folder', copied),
  ];
}

async function entriesFor(
  { manifest, shipment }: PackOrder,
  files: SteadyFiles,
  signer: Signer | undefined,
): Promise<TarEntry[]> {
  const digests = new Map(inByteOrder([...files.keys()]).map((path) => [path, files.get(path)?.digest ?? '']));
  // An editor converts all line ends in a text to one kind, so they are ignored here.
  const saved = decodeManifest(await readFile(manifest.path)).text;
  if (withoutReturns(saved) !== withoutReturns(manifest.document.text)) {
    throw new FileError(manifest.path, 'is not saved as it was checked');
  }

  const sealed = await shipment.archive.seal({ manifest, digests, signer });
  const own = shipment.entries
    .filter(({ path }) => !sealed.has(path))
    .map(({ path, size }): TarEntry => {
      const file = files.get(path);
      return { name: path, size, isExecutable: file?.isExecutable, content: file && (() => file.read()) };
    });
  const entries = [...Array.from(sealed, ([name, text]) => generated(name, text)), ...own];
  const { top } = shipment.plan;
  return top === undefined
    ? entries
    : [{ name: top, size: 0 }, ...entries.map((entry) => ({ ...entry, name: `${top}/${entry.name}` }))];
}

const pathOf = ({ out, shipment }: PackOrder): string => child(out, shipment.plan.name);

/** An order whose files have been read once. */
interface Inspected {
  readonly order: PackOrder;
  readonly files: SteadyFiles;
  readonly signer: Signer | undefined;
  readonly withKeys: readonly string[];
  /** The archive's name until all are whole. */
  readonly temporary: string;
}

async function writeTemporary({ order, files, signer, temporary }: Inspected): Promise<void> {
  const entries = await entriesFor(order, files, signer);
  await mkdir(order.out, { recursive: true });
  await removeAbandoned(order.out);
  const handle = await open(temporary, 'wx');
  try {
    await writeTar(
      entries,
      order.shipment.archive.compression,
      handle.createWriteStream({ flush: true }),
      order.signal,
    );
  } finally {
    await handle.close();
  }
  for (const file of files.values()) file.assertUnchanged();
  order.signal.throwIfAborted();
}

async function finish({ order, files, signer, withKeys, temporary }: Inspected): Promise<Written> {
  const path = pathOf(order);
  await rename(temporary, path);
  const signed = signer && { name: signer.name, advice: signer.advice };
  return { path, size: (await stat(path)).size, signer: signed, remarks: remarksOn(order, files, withKeys) };
}

async function write(orders: readonly PackOrder[]): Promise<PackResult> {
  const [inspected, refusals, written]: [Inspected[], string[], Written[]] = [[], [], []];
  // A key that comes through a pipe can be read only once.
  const signers = new Map<string, Promise<Signer>>();
  let [current] = orders;
  try {
    for (const order of orders) {
      const { shipment, key, signal, out } = (current = order);
      const signer =
        key === undefined
          ? undefined
          : await getOrCreate(signers, key, () => shipment.archive.signer(key, signingTools(signal)));
      const files = openFiles(order);
      const { obstacles, withKeys } = await inspectAll(order, files, signer);
      refusals.push(
        ...obstacles.map((each) => (orders.length > 1 ? `${shipment.plan.name}: ` : '') + describeObstacle(each)),
      );
      inspected.push({ order, files, signer, withKeys, temporary: child(out, unfinishedName()) });
    }
    if (refusals.length > 0) return { refusals };
    for (const each of inspected) {
      current = each.order;
      await writeTemporary(each);
    }
    for (const each of inspected) written.push(await finish(each));
    return { written };
  } catch (error) {
    // The folder may be the very thing that has failed.
    await Promise.allSettled(inspected.map(({ temporary }) => rm(temporary, { force: true })));
    const failure = !current || current.signal.aborted ? 'It was interrupted.' : asFileError(pathOf(current), error);
    return {
      failure:
        failure instanceof FileError
          ? `${failure.message}.`
          : failure instanceof Error
            ? failure.message
            : String(failure),
    };
  }
}

export const packer: Packer = { write, gpgKeys, open: openArchive, makeKey };
