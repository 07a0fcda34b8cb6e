import { dirname, isWithin, relative, resolve } from '../base/paths';
import { quote } from '../base/wording';
import { Manifest } from '../core/manifest';
import { runToEnd } from '../engine/steps';
import type { ArchiveContents } from '../features/pack/packer';
import { type Base, brokenSuccessor, manifestsUnder, previousVersions, revisionAsBase } from '../features/release/base';
import { comparePackage, type Comparison, removalOf } from '../features/release/comparison';
import { openRevision } from '../git/program/git.lazy';
import { nodeFileSystem } from '../node/file-system';
import { loadManifest, manifestAt } from '../workspace/manifests';
import { withArchives } from './archives';
import { choose, parse } from './arguments';
import { absolute, type Command, type Invocation, type Run, shown, startRun } from './command';
import { readIndex } from './packages';
import { COMPARISON_REPORTERS } from './report/comparison';
import { findTargets } from './targets';
import { UsageError } from './terminal';

function baseFor(
  name: string,
  run: Run,
  invocation: Invocation,
  archives: readonly ArchiveContents[],
  present: readonly Manifest[],
): Base {
  const { terminal } = run;
  const path = absolute(terminal, name);
  const archive = archives.find((each) => each.path === path);
  if (archive || nodeFileSystem.stat(path)?.kind === 'folder') {
    const { workspace } = startRun(invocation, { isSnapshot: true }, archives);
    const { manifests, skipped } = archive
      ? { manifests: [archive.manifest], skipped: [] }
      : manifestsUnder(workspace, path);
    if (archive) workspace.chosenFlavours.set(new Map([[archive.manifest, archive.format.id]]));
    // One package on each side is the same package, even under a new identity.
    const only = manifests.length === 1 && present.length === 1 ? manifests[0] : undefined;
    return {
      workspace,
      manifests,
      skipped,
      isGit: false,
      pathOf: (each) => only ?? resolve(path, relative(terminal.cwd, each)),
    };
  }
  const first = present.find((manifest) => !run.workspace.archiveAround(manifest.path));
  const folder = first && !isWithin(terminal.cwd, first.path) ? dirname(first.path) : terminal.cwd;
  const revision = openRevision(folder, name, terminal.env);
  if (typeof revision === 'string') {
    throw new UsageError(`${quote(name)} is no folder, no archive and no git revision: ${revision}`);
  }
  return revisionAsBase(run.workspace.environment, revision);
}

/** The base's packages that lie where the PATHs point, and that no present package continues. */
function removedFrom(
  base: Base,
  { terminal, workspace }: Run,
  paths: readonly string[],
  continued: readonly (Manifest | undefined)[],
): Manifest[] {
  const folders = paths.map((path) => base.pathOf(absolute(terminal, path)));
  return base.manifests
    .filter((path) => !workspace.archiveAround(path) && !continued.some((each) => each?.path === path))
    .filter((path) => folders.some((folder) => isWithin(folder, path)))
    .flatMap((path) => manifestAt(base.workspace, path) ?? []);
}

function compareAll(
  name: string,
  paths: readonly string[],
  invocation: Invocation,
  archives: readonly ArchiveContents[],
): Comparison[] {
  const run = startRun(invocation, { isSnapshot: true }, archives);
  const { workspace, terminal } = run;
  const targets = findTargets(run, { paths });
  readIndex(run, targets, undefined);
  const basePath = absolute(terminal, name);
  // A search passes over the base, unless that is what it was asked for.
  const isBaseWanted = [terminal.cwd, ...paths].some((path) => isWithin(basePath, absolute(terminal, path)));
  const isInBase = (path: string): boolean => !isBaseWanted && isWithin(basePath, path);
  const files = targets.files.filter(({ path }) => !isInBase(path));
  const loaded = files.map(({ path }) => loadManifest(workspace, path));
  const detected = loaded.filter((manifest) => manifest !== undefined);
  const base = baseFor(name, run, invocation, archives, detected);
  const taken = new Set(detected.map(({ path }) => base.pathOf(path)));
  const present = files.flatMap(
    ({ path }, index) =>
      loaded[index] ?? (taken.has(base.pathOf(path)) ? [] : (brokenSuccessor(base, workspace, path) ?? [])),
  );
  const earlier = previousVersions(base, present);
  const isArchive = workspace.archiveAround(basePath) !== undefined;
  if (isArchive && !earlier.some(Boolean)) {
    throw new UsageError(`${shown(terminal, basePath)} holds none of these packages.`);
  }
  const compared = present.flatMap((manifest, index) => {
    const before = earlier[index] && base.workspace.contextOf(earlier[index]);
    // An archive has one package, and says nothing of the others.
    return isArchive && !before ? [] : runToEnd(comparePackage(before, workspace.contextOf(manifest), base.isGit));
  });
  const removed = removedFrom(base, run, paths, earlier);
  // A package in a folder that cannot be read only seems gone.
  const unreadable = targets.skipped.find(({ path }) => removed.some((each) => isWithin(base.pathOf(path), each.path)));
  if (unreadable) throw unreadable;
  return [...compared, ...removed.map(removalOf)];
}

export const diffCommand: Command = {
  usage: 'diff BASE [PATH…]',
  summary:
    'Say what has changed for users since BASE, a git revision, an archive or a folder, and which version that needs',
  options: ['--format text|json|markdown       How to report it'],
  run(args, invocation) {
    const { values, positionals } = parse(args, { format: { type: 'string' } });
    const report = choose('a report format', values.format ?? 'text', COMPARISON_REPORTERS);
    const [base, ...paths] = positionals;
    if (!base) throw new UsageError('Name what to compare with: a git revision, an archive or a folder.');
    return withArchives(invocation, positionals, (archives) => {
      const comparisons = compareAll(base, paths.length > 0 ? paths : ['.'], invocation, archives);
      invocation.terminal.out(report(comparisons, invocation.terminal));
      return comparisons.some(({ least }) => least) ? 1 : 0;
    });
  },
};
