// Writes an archive under a temporary name, and renames it once it is whole.
import { randomUUID } from 'node:crypto';
import { mkdir, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { inByteOrder } from '../../base/bytes';
import { child } from '../../base/paths';
import type { Packer, PackOrder, PackResult } from '../../features/pack/packer';
import { filesOf, UNFINISHED } from '../../features/pack/shipment';
import { FileError } from '../../workspace/file-system';
import { decodeManifest } from '../../workspace/manifest-text';
import { asFileError } from '../file-system';
import { gpgKeys, signingTools } from './signing';
import { SteadyFile } from './steady-file';
import { type TarEntry, writeTar } from './tar';

const withoutReturns = (text: string): string => text.replaceAll('\r', '');

function generated(name: string, text: string): TarEntry {
  const bytes = Buffer.from(text);
  return { name, size: bytes.length, content: () => [bytes] };
}

function openFiles({ shipment, signal, onProgress }: PackOrder): Map<string, SteadyFile> {
  let read = 0;
  const onRead = (bytes: number): void => {
    signal.throwIfAborted();
    // Each file is read twice: the hashes and the signature come first in an archive.
    onProgress((read += bytes) / (2 * shipment.size));
  };
  return new Map(filesOf(shipment).map(({ path, source, size }) => [path, new SteadyFile(source, size, onRead)]));
}

async function entriesFor(
  { manifest, shipment, key, signal }: PackOrder,
  files: ReadonlyMap<string, SteadyFile>,
): Promise<TarEntry[]> {
  const digests = new Map<string, string>();
  for (const path of inByteOrder([...files.keys()])) digests.set(path, (await files.get(path)?.digest()) ?? '');
  // An editor gives a text one kind of line end.
  const saved = decodeManifest(await readFile(manifest.path)).text;
  if (withoutReturns(saved) !== withoutReturns(manifest.document.text)) {
    throw new FileError(manifest.path, 'is not saved as it was checked');
  }

  const sealed = await shipment.archive.seal({ manifest, digests, key, tools: signingTools(signal) });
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

async function writeArchive(order: PackOrder, path: string): Promise<void> {
  const { shipment, out, signal } = order;
  const files = openFiles(order);
  const entries = await entriesFor(order, files);

  await mkdir(out, { recursive: true });
  const temporary = child(out, `.${randomUUID()}${UNFINISHED}`);
  const handle = await open(temporary, 'wx');
  try {
    await writeTar(entries, shipment.archive.compression, handle.createWriteStream({ flush: true }), signal);
    for (const file of files.values()) file.assertUnchanged();
    signal.throwIfAborted();
    await rename(temporary, path);
  } finally {
    await handle.close();
    await rm(temporary, { force: true });
  }
}

async function write(order: PackOrder): Promise<PackResult> {
  const path = child(order.out, order.shipment.plan.name);
  try {
    await writeArchive(order, path);
    return { path, size: (await stat(path)).size };
  } catch (error) {
    const failure = order.signal.aborted ? 'It was interrupted.' : asFileError(path, error);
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

export const packer: Packer = { write, gpgKeys };
