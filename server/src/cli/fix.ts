// What becomes of the safe fixes: they are saved, or shown as a diff.
import { printable } from '../base/wording';
import { fixAll } from '../check/fix-all';
import { redact } from '../core/format';
import type { Manifest, Storage } from '../core/manifest';
import { attempt, FileError } from '../disk/file-system';
import { unifiedDiff } from '../libraries/diff.lazy';
import { replaceFile } from '../node/write';
import { recheckIn } from '../workspace/findings';
import { readManifestText } from '../workspace/manifest-text';
import { type Run, shown } from './command';

const withMark = ({ encoding }: Storage, text: string, reencodes = false): string =>
  (encoding === 'UTF-8 with BOM' && !reencodes ? '\uFEFF' : '') + text;

/** Hands a manifest's content after the safe fixes to `deliver`, which may throw a `FileError`. Gives their number. */
export function fix({ workspace, terminal }: Run, manifest: Manifest, deliver: (content: string) => void): number {
  const { path, storage } = manifest;
  const recheck = recheckIn(workspace);
  const { text, reencodes, count } = fixAll({ manifest, findings: recheck(manifest) }, recheck);
  if (count === 0) return 0;
  const failure = attempt(() => {
    if (!storage.exact) throw new FileError(path, 'is not valid UTF-8, so its text is a guess');
    if (!reencodes && !storage.encoding.startsWith('UTF-8')) {
      throw new FileError(path, `is saved as ${storage.encoding}`);
    }
    deliver(withMark(storage, text, reencodes));
  });
  if (!failure) return count;
  terminal.warn(printable(`waybill: ${shown(terminal, path)} ${failure.reason}, and is not fixed.`));
  return 0;
}

export function save({ workspace }: Run, { path, document }: Manifest, content: string): void {
  const current = readManifestText(workspace.disk, path);
  if (current.text !== document.text) throw new FileError(path, 'has changed since it was read');
  replaceFile(path, current.bytes, content);
}

/** To a pipe it is exact, for `git apply`, or else left out. On a screen nothing in it acts, and no secret is repeated. */
export function diffOf({ terminal }: Run, { path, format, storage, document }: Manifest, content: string): string {
  const name = shown(terminal, path);
  const patch = unifiedDiff(name, withMark(storage, document.text), content);
  const redacted = redact(format, patch);
  const obstacle = !storage.encoding.startsWith('UTF-8')
    ? `would be converted from ${storage.encoding} to UTF-8, which a patch cannot say`
    : redacted !== patch && 'has a secret beside its fixes, which a patch would repeat';
  if (obstacle) terminal.warn(printable(`waybill: ${name} ${obstacle}. Use --fix.`));

  if (terminal.isScreen) return redacted.replace(/[^\t\r\n]+|\r(?!\n)/g, printable);
  return obstacle ? '' : patch;
}
