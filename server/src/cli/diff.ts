import { isWithin } from '../base/paths';
import { Manifest } from '../core/manifest';
import { runToEnd } from '../engine/steps';
import { type Base, brokenSuccessor, previousVersions } from '../features/release/base';
import { comparePackage, type Comparison, removalOf } from '../features/release/comparison';
import { loadManifest, manifestAt } from '../workspace/manifests';
import { withArchives } from './archives';
import { choose, parse } from './arguments';
import { SYNC_HELP } from './bump';
import { absolute, type Command, type Invocation, type Run, shown, startRun } from './command';
import { archivesInBase, openBase } from './diff-base';
import { readIndex } from './packages';
import { raiseVersions } from './raise';
import { COMPARISON_REPORTERS } from './report/comparison';
import { findTargets } from './targets';
import { UsageError } from './terminal';

/** The base's packages that lie under the PATHs and no longer exist. */
function removedFrom(
  base: Base,
  { terminal, workspace }: Run,
  paths: readonly string[],
  continued: readonly (Manifest | undefined)[],
): Manifest[] {
  const folders = paths.map((path) => base.pathOf(absolute(terminal, path)));
  const taken = new Set(continued.map((manifest) => manifest?.path));
  return [...base.manifests]
    .filter((path) => !workspace.archiveAround(path) && !taken.has(path))
    .filter((path) => folders.some((folder) => isWithin(folder, path)))
    .flatMap((path) => manifestAt(base.workspace, path) ?? []);
}

function compareAll(name: string, paths: readonly string[], invocation: Invocation, run: Run): Comparison[] {
  const { workspace, terminal } = run;
  const targets = findTargets(run, { paths });
  readIndex(run, targets, undefined);
  const basePath = absolute(terminal, name);
  // The search skips the base, unless the base is itself one of the PATHs.
  const isBaseWanted = [terminal.cwd, ...paths].some((path) => isWithin(basePath, absolute(terminal, path)));
  const isInBase = (path: string): boolean => !isBaseWanted && isWithin(basePath, path);
  const files = targets.files.filter(({ path }) => !isInBase(path));
  const loaded = files.map(({ path }) => loadManifest(workspace, path));
  const detected = loaded.filter((manifest) => manifest !== undefined);
  const base = openBase(invocation, name, { run, paths, manifests: detected });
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
  const isOfArchives = [...base.manifests].some((path) => workspace.archiveAround(path));
  const compared = present.flatMap((manifest, index) => {
    const before = earlier[index] && base.workspace.contextOf(earlier[index]);
    // A package is not new just because an archive lacks it. Nor is one of a flavour without archives, if the base is a
    // folder of them.
    const isBeyondBase = isArchive || (isOfArchives && typeof manifest.format.shipping === 'string');
    return isBeyondBase && !before
      ? []
      : runToEnd(comparePackage(before, workspace.contextOf(manifest), base.revision));
  });
  const removed = removedFrom(base, run, paths, earlier);
  // A package in a folder that cannot be read only seems gone.
  const unreadable = targets.skipped.find(({ path }) => removed.some((each) => isWithin(base.pathOf(path), each.path)));
  if (unreadable) throw unreadable;
  return [...compared, ...removed.map(removalOf)];
}

function raiseAll(run: Run, comparisons: readonly Comparison[], syncs: boolean): string[] {
  const raises = comparisons.flatMap(({ path, least }) => {
    const context = least === undefined ? undefined : run.workspace.contextAt(path);
    if (least === undefined) return [];
    if (!context || context.files?.archive) {
      throw new UsageError(`The version in ${shown(run.terminal, path)} cannot be raised.`);
    }
    return { context, wanted: least };
  });
  return raiseVersions(run, raises, syncs);
}

export const diffCommand: Command = {
  usage: 'diff BASE [PATH…]',
  summary:
    'Say what has changed for users since BASE, a git revision, an archive or a folder, and which version that needs',
  options: [
    '--format text|json|markdown       How to report it',
    '--bump                            Raise each version that falls short, to the least that will do',
    SYNC_HELP,
  ],
  run(args, invocation) {
    const { values, positionals } = parse(args, {
      format: { type: 'string' },
      bump: { type: 'boolean' },
      sync: { type: 'boolean' },
    });
    if (values.sync && !values.bump) throw new UsageError('--sync goes with --bump.');
    const report = choose('a report format', values.format ?? 'text', COMPARISON_REPORTERS);
    const [base, ...paths] = positionals;
    if (!base) throw new UsageError('Name what to compare with: a git revision, an archive or a folder.');
    return withArchives(invocation, [...positionals, ...archivesInBase(invocation, base)], (archives) => {
      const run = startRun(invocation, { isSnapshot: true }, archives);
      const found = compareAll(base, paths.length > 0 ? paths : ['.'], invocation, run);
      const raised = values.bump ? raiseAll(run, found, values.sync === true) : [];
      const comparisons = values.bump
        ? found.map((each) => ({ ...each, to: each.least ?? each.to, least: undefined }))
        : found;
      const { terminal } = invocation;
      terminal.out(report(comparisons, terminal));
      // The other formats are read by programs, so standard output has only the report.
      if ((values.format ?? 'text') !== 'text') raised.forEach((line) => terminal.warn(line));
      else if (raised.length > 0) terminal.out(`\n${raised.join('\n')}\n`);
      if (run.failures() > 0) return 2;
      return comparisons.some(({ least }) => least) ? 1 : 0;
    });
  },
};
