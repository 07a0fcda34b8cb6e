import { basename, isWithin } from '../base/paths';
import { count, printable } from '../base/wording';
import type { Context } from '../core/context';
import type { Format } from '../core/format';
import type { Manifest } from '../core/manifest';
import { summarise, type Summary, type SymbolUse } from '../core/symbols';
import { discover } from '../workspace/discovery';
import { attempt, FileError } from '../workspace/file-system';
import type { Survey } from '../workspace/survey';
import { shown } from './command';
import type { Terminal } from './terminal';

const whyNotOurs = (survey: Survey, path: string): string =>
  survey.isDisowned(path)
    ? 'is left out by the configuration.'
    : 'is not a Waybill manifest. If it is meant to be one, name its flavour with --flavour.';

/** The names that a package refers to, in its manifest or its code, and that another package may declare. */
function referencesOf(context: Context, { occurrences }: Summary): Pick<SymbolUse, 'kind' | 'name'>[] {
  const inCode = context.manifest.format.codeUses?.(context)?.uses.filter(({ isDefinition }) => !isDefinition) ?? [];
  return [...occurrences.filter(({ role }) => role === 'reference'), ...inCode].filter(
    ({ kind, name }) => kind.scope === 'workspace' && !kind.builtIn?.some(({ value }) => value === name),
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
    terminal.progress(() => `Checking… ${count(survey.workspace.index.summaries.size, 'manifest')}`);
  }
}

export interface Collector {
  /** The user's choice of flavour. */
  readonly format: Format | undefined;
  /** May replace a manifest before it is indexed. */
  readonly prepare?: (manifest: Manifest) => Manifest;
  readonly take: (manifest: Manifest) => void;
}

/**
 * Indexes the manifests at and under `paths`, and hands each over as it is read. If they refer to a name that none of
 * them declares, the rest of the current folder is indexed too. Gives a line for each named file that is not ours.
 */
export function collect(
  survey: Survey,
  paths: readonly string[],
  terminal: Terminal,
  { format, prepare, take }: Collector,
): string[] {
  const { workspace } = survey;
  const { index, environment } = workspace;
  const folders = paths.filter((path) => environment.fileSystem.stat(path)?.kind === 'folder');
  const isPartial = !folders.some((folder) => isWithin(folder, terminal.cwd));
  const references: Pick<SymbolUse, 'kind' | 'name'>[] = [];
  const read = (path: string, chosen: Format | undefined, isWanted = true): void => {
    const loaded = index.summaries.has(path) ? undefined : survey.load(path, undefined, { format: chosen });
    if (!loaded) return;
    const manifest = isWanted && prepare ? prepare(loaded) : loaded;
    const summary = summarise(manifest);
    index.set(summary);
    if (!isWanted) return;
    if (isPartial && isWithin(terminal.cwd, path))
      references.push(...referencesOf(survey.contextOf(manifest), summary));
    take(manifest);
  };

  // The taker looks again at what it saw too early, so nothing needs to be held back for want of the rest.
  index.complete = true;
  const files = paths.filter((path) => !folders.includes(path));
  // A wrong path ends the run before anything is fixed.
  for (const path of files) environment.fileSystem.read(path, () => 0);
  for (const path of files) read(path, format);
  const notes = files
    .filter((path) => !index.summaries.has(path))
    .map((path) => `${shown(terminal, path)} ${whyNotOurs(survey, path)}`);
  for (const folder of folders) {
    search(survey, folder, terminal, (path) => read(path, format?.fileName === basename(path) ? format : undefined));
  }

  if (references.some(({ kind, name }) => !index.declares(kind, name))) {
    search(survey, terminal.cwd, terminal, (path) => read(path, undefined, false));
  }
  return notes;
}
