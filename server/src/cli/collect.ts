import { basename, child, isWithin, relative } from '../base/paths';
import { count, printable } from '../base/wording';
import type { Context, Summary } from '../core/context';
import type { Format } from '../core/format';
import type { Manifest } from '../core/manifest';
import type { SymbolUse } from '../core/meaning';
import { summarise } from '../core/symbols';
import { candidatesIn, searched } from '../workspace/discovery';
import { attempt, FileError } from '../workspace/file-system';
import { identityOf } from '../workspace/identity';
import type { Snapshot } from '../workspace/snapshot';
import type { Source } from '../workspace/source';
import { type Run, shown } from './command';
import type { Targets } from './targets';
import type { Terminal } from './terminal';

const whyNotOurs = (snapshot: Snapshot, path: string): string =>
  snapshot.isDisowned(path)
    ? 'is left out by the configuration.'
    : 'is not a Waybill manifest. If it is meant to be one, name its flavour with --flavour.';

/** The names that a package refers to, in its manifest or its code, and that another package may declare. */
function referencesOf(context: Context, { occurrences }: Summary): Pick<SymbolUse, 'kind' | 'name'>[] {
  const inCode = context.manifest.format.codeUses?.(context)?.uses.filter(({ isDefinition }) => !isDefinition) ?? [];
  return [...occurrences.filter(({ role }) => role === 'reference'), ...inCode].filter(
    ({ kind, name }) => kind.scope === 'workspace' && !kind.builtIn?.some(({ value }) => value === name),
  );
}

/** Reads a file that was not named outright. One that cannot be read is said and passed over. */
function skipping(terminal: Terminal, read: () => unknown): void {
  const result = attempt(read);
  if (result instanceof FileError) {
    terminal.warn(printable(`waybill: ${shown(terminal, result.path)} ${result.reason}, and is skipped.`));
  }
}

const identityIn = ({ snapshot, terminal }: Run, path: string): string =>
  identityOf(snapshot.disk.fileSystem, [terminal.cwd], path);

function search(run: Run, folder: string, read: (path: string, identity: string) => unknown): void {
  const { snapshot, terminal } = run;
  const listing = snapshot.disk.listOrError(folder);
  if (listing instanceof FileError) throw listing;
  // A bad config is an error even where there is nothing to check.
  snapshot.policyIn(folder);
  // A search follows no link to a folder, so only its start and a linked file can have another name.
  const real = identityIn(run, folder);
  for (const visited of searched(snapshot, folder, (error) => skipping(terminal, () => error))) {
    for (const path of candidatesIn(snapshot, folder, visited)) {
      const isLink = visited.listing.get(basename(path)) === 'link';
      skipping(terminal, () => read(path, isLink ? identityIn(run, path) : child(real, relative(folder, path))));
    }
    terminal.progress(() => `Checking… ${count(snapshot.workspace.index.summaries.size, 'manifest')}`);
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
 * Indexes the targets' manifests, and hands each over as it is read. If they refer to a name that none of them
 * declares, the rest of the current folder is indexed too. Gives a line for each named file that is not ours.
 */
export function collect(
  run: Run,
  { files, folders, matched, input }: Targets,
  { format, prepare, take }: Collector,
): string[] {
  const { snapshot, terminal, identities } = run;
  const { index, fileNames } = snapshot.workspace;
  const isPartial = !folders.some((folder) => isWithin(identityIn(run, folder), terminal.cwd));
  const references: Pick<SymbolUse, 'kind' | 'name'>[] = [];

  const read = (path: string, identity: string, chosen: Format | undefined, source?: Source): void => {
    const loaded = index.summaries.has(identity) ? undefined : snapshot.load(path, source, { format: chosen });
    if (!loaded) return;
    if (identity !== path) identities.set(path, identity);
    const manifest = prepare?.(loaded) ?? loaded;
    const summary = summarise(manifest, identity);
    index.set(summary);
    if (isPartial && isWithin(terminal.cwd, identity)) {
      references.push(...referencesOf(snapshot.contextOf(manifest), summary));
    }
    take(manifest);
  };
  const flavourFor = (path: string): Format | undefined =>
    format?.fileName === basename(path) || !fileNames.has(basename(path)) ? format : undefined;

  // The taker looks again at what it saw too early, so nothing needs to be held back for want of the rest.
  index.complete = true;
  // A wrong path ends the run before anything is fixed.
  for (const path of files) snapshot.disk.fileSystem.read(path, () => 0);
  const named = [...files.map((path) => ({ path, source: undefined })), ...(input ? [input] : [])];
  const notes = named.flatMap(({ path, source }) => {
    const identity = identityIn(run, path);
    read(path, identity, format, source);
    return index.summaries.has(identity) ? [] : `${shown(terminal, path)} ${whyNotOurs(snapshot, path)}`;
  });
  for (const folder of folders) search(run, folder, (path, identity) => read(path, identity, flavourFor(path)));
  for (const path of matched) skipping(terminal, () => read(path, identityIn(run, path), flavourFor(path)));

  if (references.some(({ kind, name }) => !index.declares(kind, name))) {
    search(run, terminal.cwd, (path, identity) => {
      const other = index.summaries.has(identity) ? undefined : snapshot.load(path);
      if (other) index.set(summarise(other, identity));
    });
  }
  return notes;
}
