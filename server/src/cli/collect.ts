import { basename } from '../base/paths';
import { count, printable } from '../base/wording';
import type { Format } from '../core/format';
import type { Manifest } from '../core/manifest';
import { summarise } from '../core/symbols';
import { discover } from '../workspace/discovery';
import { attempt, FileError } from '../workspace/file-system';
import type { Survey } from '../workspace/survey';
import { shown } from './command';
import type { Terminal } from './terminal';

export interface Collected {
  readonly manifests: Manifest[];
  /** A line for each file that was named outright and is not checked. */
  readonly notes: string[];
}

export const whyNotOurs = (survey: Survey, path: string): string =>
  survey.isDisowned(path)
    ? 'is left out by the configuration.'
    : 'is not a Waybill manifest. If it is meant to be one, name its flavour with --flavour.';

/** Reads the manifests at and under `paths` into the index. What cannot be read in a search is said and passed over. */
export function collect(
  survey: Survey,
  paths: readonly string[],
  format: Format | undefined,
  terminal: Terminal,
): Collected {
  const { index, environment } = survey.workspace;
  const manifests = new Map<string, Manifest>();
  const notes: string[] = [];
  const skip = (error: FileError): void =>
    terminal.warn(printable(`waybill: ${shown(terminal, error.path)} ${error.reason}, and is skipped.`));
  const add = (path: string, chosen: Format | undefined): boolean => {
    const manifest = manifests.get(path) ?? survey.load(path, undefined, { format: chosen });
    if (!manifest) return false;
    manifests.set(path, manifest);
    index.set(summarise(manifest));
    return true;
  };

  const folders = paths.filter((path) => environment.fileSystem.stat(path)?.kind === 'folder');
  for (const path of paths.filter((each) => !folders.includes(each))) {
    environment.fileSystem.read(path, () => 0);
    if (!add(path, format)) notes.push(`${shown(terminal, path)} ${whyNotOurs(survey, path)}`);
  }
  for (const folder of folders) {
    const listing = survey.disk.listOrError(folder);
    if (listing instanceof FileError) throw listing;
    // A bad config is an error even where there is nothing to check.
    survey.policyIn(folder);
    for (const found of discover(survey, folder, skip)) {
      for (const path of found) {
        const result = attempt(() => add(path, format?.fileName === basename(path) ? format : undefined));
        if (result instanceof FileError) skip(result);
      }
      terminal.progress(() => `Reading… ${count(manifests.size, 'manifest')}`);
    }
  }
  index.complete = true;
  return { manifests: [...manifests.values()].sort((a, b) => (a.path < b.path ? -1 : 1)), notes };
}
