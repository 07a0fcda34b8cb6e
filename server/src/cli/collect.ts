import { basename, isWithin } from '../base/paths';
import { count, printable } from '../base/wording';
import type { Format } from '../core/format';
import type { Manifest } from '../core/manifest';
import { summarise } from '../core/symbols';
import { discover } from '../workspace/discovery';
import { attempt, FileError } from '../workspace/file-system';
import type { Survey } from '../workspace/survey';
import type { Workspace } from '../workspace/workspace';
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

/** Whether a manifest refers to a command or an app that nothing read so far declares. */
function hasLooseEnds({ index }: Workspace, { path }: Manifest): boolean {
  const { occurrences = [] } = index.summaries.get(path) ?? {};
  return occurrences.some(
    ({ kind, role, name }) =>
      role === 'reference' &&
      kind.scope === 'workspace' &&
      !index.declares(kind, name) &&
      !kind.builtIn?.some(({ value }) => value === name),
  );
}

/** Reads the manifests under a folder. What cannot be read is said and passed over. */
function search(survey: Survey, folder: string, terminal: Terminal, read: (path: string) => unknown): void {
  const skip = (error: FileError): void =>
    terminal.warn(printable(`waybill: ${shown(terminal, error.path)} ${error.reason}, and is skipped.`));
  const listing = survey.disk.listOrError(folder);
  if (listing instanceof FileError) throw listing;
  // A bad config is an error even where there is nothing to check.
  survey.policyIn(folder);
  for (const found of discover(survey, folder, skip)) {
    for (const path of found) {
      const result = attempt(() => read(path));
      if (result instanceof FileError) skip(result);
    }
    terminal.progress(() => `Reading… ${count(survey.workspace.index.summaries.size, 'manifest')}`);
  }
}

/** The manifests at and under `paths`. They go into the index, with those of the current folder if they refer to any. */
export function collect(
  survey: Survey,
  paths: readonly string[],
  format: Format | undefined,
  terminal: Terminal,
): Collected {
  const { workspace } = survey;
  const { index, environment } = workspace;
  const manifests: Manifest[] = [];
  const notes: string[] = [];
  const read = (path: string, chosen?: Format): Manifest[] => {
    const manifest = index.summaries.has(path) ? undefined : survey.load(path, undefined, { format: chosen });
    if (manifest) index.set(summarise(manifest));
    return manifest ? [manifest] : [];
  };

  const folders = paths.filter((path) => environment.fileSystem.stat(path)?.kind === 'folder');
  for (const path of paths.filter((each) => !folders.includes(each))) {
    environment.fileSystem.read(path, () => 0);
    manifests.push(...read(path, format));
    if (!index.summaries.has(path)) notes.push(`${shown(terminal, path)} ${whyNotOurs(survey, path)}`);
  }
  for (const folder of folders) {
    search(survey, folder, terminal, (path) =>
      manifests.push(...read(path, format?.fileName === basename(path) ? format : undefined)),
    );
  }
  const isPartial = !folders.some((folder) => isWithin(folder, terminal.cwd));
  if (
    isPartial &&
    manifests.some((manifest) => isWithin(terminal.cwd, manifest.path) && hasLooseEnds(workspace, manifest))
  ) {
    search(survey, terminal.cwd, terminal, read);
  }
  index.complete = true;
  return { manifests: manifests.sort((a, b) => (a.path < b.path ? -1 : 1)), notes };
}
