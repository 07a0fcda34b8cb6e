import { firstOfEach, groupBy } from '../base/collections';
import { printable } from '../base/wording';
import type { Context } from '../core/context';
import type { FileChange } from '../core/fix';
import { isUnread } from '../core/package-files';
import { FileError } from '../disk/file-system';
import { applyEdits, replace } from '../document/text-edit';
import { bumpTo } from '../features/bump-version';
import { versionCopies } from '../features/version-copies';
import { replaceFiles } from '../node/write';
import { type Run, shown } from './command';
import { replacementOf } from './replacement';
import { UsageError } from './terminal';

// Raises the versions of several packages, in all of their files or in none.

export interface Raise {
  readonly context: Context;
  /** A part to raise, or a whole version. */
  readonly wanted: string;
}

/**
 * With `syncs`, it also raises the version in other tools' files. Gives a line for each file, including those it did
 * not change.
 */
export function raiseVersions(run: Run, raises: readonly Raise[], syncs: boolean): string[] {
  const show = (path: string): string => printable(shown(run.terminal, path));
  const changes: Required<Pick<FileChange, 'path' | 'before' | 'edits'>>[] = [];
  const lines = raises.flatMap(({ context: { manifest, files }, wanted }) => {
    const result = bumpTo(manifest, wanted);
    if (typeof result === 'string') {
      throw new UsageError(raises.length > 1 ? `${show(manifest.path)}: ${result}` : result);
    }
    const { current, version, edits } = result;
    changes.push({ path: manifest.path, before: manifest.document.text, edits });
    const ofCopies = (files ? versionCopies(files, current) : []).map((copy) => {
      if (isUnread(copy) && syncs) throw new FileError(copy.path, copy.message);
      if (isUnread(copy)) return `${show(copy.path)} ${copy.message}, and may still have ${current}.`;
      const { path, document } = copy.file;
      if (!syncs) return `${show(path)} still has ${current}. --sync raises it too.`;
      changes.push({ path, before: document.text, edits: copy.spans.map((span) => replace(span, version)) });
      return `${show(path)}: ${current} → ${version}`;
    });
    return [`${show(manifest.path)}: ${current} → ${version}`, ...ofCopies];
  });
  // Packages of one workspace share a lock file, and two manifests in one folder share all.
  const byFile = Array.from(
    groupBy(changes, ({ path }) => run.workspace.identityOf(path)),
    ([path, own]) => {
      const [before = '', edits] = [
        own[0]?.before,
        firstOfEach(
          own.flatMap((change) => change.edits),
          ({ start }) => start,
        ),
      ];
      return replacementOf(run, path, before, applyEdits(before, edits));
    },
  );
  replaceFiles(byFile);
  return lines;
}
