// What becomes of the safe fixes: they are saved, printed, or shown as a diff.
import { printable } from '../base/wording';
import { redact } from '../core/format';
import type { Manifest, Storage } from '../core/manifest';
import { unifiedDiff } from '../libraries/diff.lazy';
import { replaceFile } from '../node/write';
import { attempt, FileError } from '../workspace/file-system';
import { readSource, sourceFrom } from '../workspace/source';
import { type Run, shown } from './command';

const withMark = ({ encoding }: Storage, text: string, reencodes = false): string =>
  (encoding === 'UTF-8 with BOM' && !reencodes ? '\uFEFF' : '') + text;

/** Applies the safe fixes to each manifest that it is given, and counts them. */
export class Fixer {
  count = 0;

  constructor(
    private readonly run: Run,
    /** Gets the file's new content, and gives the manifest to go on with. It may throw a `FileError`. */
    private readonly deliver: (manifest: Manifest, content: string) => Manifest,
  ) {}

  readonly fix = (manifest: Manifest): Manifest => {
    const { snapshot, terminal } = this.run;
    const { path, storage } = manifest;
    const { text, reencodes, count } = snapshot.fixAll(manifest);
    if (count === 0) return manifest;
    const result = attempt(() => {
      if (!storage.exact) throw new FileError(path, 'is not valid UTF-8, so its text is a guess');
      if (!reencodes && !storage.encoding.startsWith('UTF-8')) {
        throw new FileError(path, `is saved as ${storage.encoding}`);
      }
      return this.deliver(manifest, withMark(storage, text, reencodes));
    });
    if (result instanceof FileError) {
      terminal.warn(printable(`waybill: ${shown(terminal, path)} ${result.reason}, and is not fixed.`));
      return manifest;
    }
    this.count += count;
    return result;
  };
}

export function reloaded({ snapshot }: Run, manifest: Manifest, content: string): Manifest {
  return (
    snapshot.load(manifest.path, sourceFrom(new TextEncoder().encode(content)), { format: manifest.format }) ?? manifest
  );
}

export function save(run: Run, manifest: Manifest, content: string): Manifest {
  const { path, document } = manifest;
  const current = readSource(run.snapshot.disk.fileSystem, path);
  if (current.text !== document.text) throw new FileError(path, 'has changed since it was read');
  replaceFile(path, current.bytes, content);
  return reloaded(run, manifest, content);
}

/** As `git apply` takes it. Nothing in it acts on a terminal, and no secret is repeated. */
export function diffOf({ terminal }: Run, { path, format, storage, document }: Manifest, content: string): string {
  const name = shown(terminal, path);
  if (!storage.encoding.startsWith('UTF-8')) {
    terminal.warn(printable(`waybill: ${name} would be converted from ${storage.encoding} to UTF-8.`));
  }
  const patch = unifiedDiff(name, withMark(storage, document.text), content);
  return redact(format, patch).replace(/[^\t\r\n]+|\r(?!\n)/g, printable);
}
