// What becomes of the fixes: they are saved, or shown as a diff.
import { printable } from '../base/wording';
import { fixAll, type FixedText } from '../check/fix-all';
import type { FixChoice } from '../check/fix-choice';
import type { FileChange } from '../core/fix';
import { redact } from '../core/format';
import type { Manifest, Storage } from '../core/manifest';
import { attempt, FileError } from '../disk/file-system';
import { applyEdits } from '../document/text-edit';
import { unifiedDiff } from '../libraries/diff.lazy';
import { replaceFiles, type Replacement } from '../node/write';
import { recheckIn } from '../workspace/findings';
import { readManifestText } from '../workspace/manifest-text';
import { type Run, shown } from './command';
import { replacementOf } from './replacement';

const withMark = ({ encoding }: Storage, text: string, reencodes = false): string =>
  (encoding === 'UTF-8 with BOM' && !reencodes ? '\uFEFF' : '') + text;

/** Takes a manifest's new content, and the changes to its package's other files. It may throw a `FileError`. */
export type Delivery = (content: string, files: readonly FileChange[]) => void;

/** Undefined if no fix applies, or the result could not be delivered. */
export function fix(
  { workspace, terminal }: Run,
  manifest: Manifest,
  choose: FixChoice,
  deliver: Delivery,
): FixedText | undefined {
  const { path, storage } = manifest;
  const recheck = recheckIn(workspace);
  const fixed = fixAll({ manifest, findings: recheck(manifest) }, recheck, choose);
  const { text, reencodes, count, files } = fixed;
  if (count === 0) return undefined;
  const failure = attempt(() => {
    if (!storage.exact) throw new FileError(path, 'is not valid UTF-8, so its text is a guess');
    if (!reencodes && !storage.encoding.startsWith('UTF-8')) {
      throw new FileError(path, `is saved as ${storage.encoding}`);
    }
    deliver(withMark(storage, text, reencodes), files);
  });
  if (!failure) return fixed;
  terminal.warn(printable(`waybill: ${shown(terminal, failure.path)} ${failure.reason}, and is not fixed.`));
  return undefined;
}

const replacementFor = (run: Run, { path, before = '', edits }: FileChange): Replacement =>
  replacementOf(run, path, before, applyEdits(before, edits));

/** Changes all of the files or none. */
export function save(run: Run, { path, document }: Manifest, content: string, files: readonly FileChange[]): void {
  const current = readManifestText(run.workspace.disk, path);
  if (current.text !== document.text) throw new FileError(path, 'has changed since it was read');
  const own = Buffer.from(content).equals(current.bytes) ? [] : [{ path, expected: current.bytes, text: content }];
  replaceFiles([...files.map((change) => replacementFor(run, change)), ...own]);
}

/**
 * To a pipe, the patch is exact or is left out, so that `git apply` works. On a terminal, control characters are
 * escaped and secrets masked.
 */
export function diffOf(run: Run, manifest: Manifest, content: string, files: readonly FileChange[]): string {
  const [{ terminal }, { path, format, storage, document }] = [run, manifest];
  const name = shown(terminal, path);
  const others = files
    .map((change) => replacementFor(run, change))
    .map((each) => unifiedDiff(shown(terminal, each.path), Buffer.from(each.expected).toString(), each.text));
  const patch = unifiedDiff(name, withMark(storage, document.text), content) + others.join('');
  const redacted = redact(format, patch);
  const obstacle = !storage.encoding.startsWith('UTF-8')
    ? `would be converted from ${storage.encoding} to UTF-8, which a patch cannot say`
    : redacted !== patch && 'has a secret beside its fixes, which a patch would repeat';
  if (obstacle) terminal.warn(printable(`waybill: ${name} ${obstacle}. Use --fix.`));

  if (terminal.isScreen) return redacted.replace(/[^\t\r\n]+|\r(?!\n)/g, printable);
  return obstacle ? '' : patch;
}
