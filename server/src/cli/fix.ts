import { printable } from '../base/wording';
import type { Manifest } from '../core/manifest';
import { replaceFile } from '../node/write';
import { attempt, FileError } from '../workspace/file-system';
import { readSource } from '../workspace/source';
import type { Survey } from '../workspace/survey';
import { shown } from './command';
import type { Terminal } from './terminal';

function save(survey: Survey, { path, storage, document }: Manifest, text: string, reencodes: boolean): void {
  if (!storage.exact) throw new FileError(path, 'is not valid UTF-8, so its text is a guess');
  if (!reencodes && !storage.encoding.startsWith('UTF-8')) throw new FileError(path, `is saved as ${storage.encoding}`);
  const current = readSource(survey.disk.fileSystem, path);
  if (current.text !== document.text) throw new FileError(path, 'has changed since it was read');
  replaceFile(path, current.bytes, (storage.encoding === 'UTF-8 with BOM' && !reencodes ? '\uFEFF' : '') + text);
}

/** Applies the safe fixes to a manifest's file. Returns the manifest as it then is, and how many fixes that took. */
export function fixFile(survey: Survey, manifest: Manifest, terminal: Terminal): { manifest: Manifest; fixed: number } {
  const { path, format } = manifest;
  const { text, reencodes, count } = survey.fixAll(manifest);
  if (count === 0) return { manifest, fixed: 0 };
  const result = attempt(() => {
    save(survey, manifest, text, reencodes);
    return survey.load(path, undefined, { format }) ?? manifest;
  });
  if (result instanceof FileError) {
    terminal.warn(printable(`waybill: ${shown(terminal, path)} ${result.reason}, and is not fixed.`));
    return { manifest, fixed: 0 };
  }
  return { manifest: result, fixed: count };
}
