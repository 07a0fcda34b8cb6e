// A run reads the index first, and then takes each package in turn.
import { basename, child } from '../base/paths';
import { count, printable } from '../base/wording';
import type { Context } from '../core/context';
import type { Format } from '../core/format';
import type { Manifest } from '../core/manifest';
import { attempt, FileError } from '../disk/file-system';
import { worktreesBelow } from '../git/worktrees';
import { search } from '../workspace/discovery';
import { loadManifest, manifestAt } from '../workspace/manifests';
import { absolute, type Run, shown } from './command';
import { WILDCARD } from './selection';
import { addFound, findTargets, type Searched, type Target, type Targets } from './targets';
import { type Terminal, UsageError } from './terminal';

/**
 * An index that is given folders keeps their whole search in memory. Only `--watch` needs that, so a single run gives
 * it a list of files.
 */
function surroundings(
  { workspace, terminal }: Run,
  targets: Targets,
): { folders: string[]; manifests: readonly string[] } {
  if (targets.neighbours || !targets.isInCurrentFolder) return { folders: [], manifests: targets.neighbours ?? [] };
  if (targets.isWatched) return { folders: [terminal.cwd], manifests: [] };

  if (targets.searched) return targets.searched;
  // A folder that cannot be read goes to the index, which then knows that it is not complete.
  const searched: Searched = { folders: [], manifests: [] };
  for (const found of search(workspace, workspace.identityOf(terminal.cwd))) addFound(searched, found, workspace);
  return searched;
}

/** Indexes the targets, and the rest of the current folder where they lie in it. */
export function readIndex(run: Run, targets: Targets, format: Format | undefined): void {
  const { workspace, terminal } = run;
  const isChosen = ({ path, isNamed }: Target): boolean =>
    isNamed || format?.fileName === basename(path) || !workspace.fileNames.has(basename(path));
  const chosen = format ? targets.files.filter(isChosen).flatMap(({ path, identity }) => [path, identity]) : [];
  // An archive's ending tells its flavour.
  const packed = run.archives.map((archive) => [workspace.identityOf(archive.manifest), archive.format.id] as const);
  workspace.chosenFlavours.set(new Map([...chosen.map((path) => [path, format?.id ?? ''] as const), ...packed]));
  const { folders, manifests } = surroundings(run, targets);
  const unsearched = targets.files
    .filter((target) => target.isNamed || !targets.searched)
    .map(({ identity }) => identity);
  workspace.extent.set({
    folders: [...folders, ...(targets.neighbours ? [] : worktreesBelow(workspace.disk, [terminal.cwd], unsearched))],
    manifests: [...new Set([...targets.files.map(({ identity }) => identity), ...manifests])]
      // An archive must not count as a duplicate of the folder that it was packed from.
      .filter((path) => !workspace.archiveAround(path)),
  });

  for (const steps = workspace.index.update(); !steps.next().done;) {
    terminal.progress(() => `Reading… ${count(workspace.index.summaries.size, 'manifest')}`);
  }
}

export const whyNotOurs = ({ workspace, terminal }: Run, path: string): string =>
  `${shown(terminal, path)} ${
    workspace.isDisowned(path)
      ? 'is left out by the configuration.'
      : 'is not a Waybill manifest. If it is meant to be one, name its flavour with --flavour.'
  }`;

export const warnSkipped = (terminal: Terminal, { path, reason }: FileError): void =>
  terminal.warn(printable(`waybill: ${shown(terminal, path)} ${reason}, and is skipped.`));

/**
 * Undefined for a file that is not a Waybill manifest. An unreadable file throws if the user named it, and else gets a
 * warning.
 */
export function loadTarget({ workspace, terminal }: Run, { path, isNamed }: Target): Manifest | undefined {
  const manifest = attempt(() => loadManifest(workspace, path));
  if (!(manifest instanceof FileError)) return manifest;
  if (isNamed) throw manifest;
  warnSkipped(terminal, manifest);
  return undefined;
}

/** The file that a PATH means: itself, or the one manifest that is directly in it. */
function manifestPath({ workspace, terminal, archives }: Run, path: string): string {
  const archive = archives.find((each) => each.path === path);
  if (archive) return archive.manifest;
  const listing = workspace.disk.list(path);
  if (!listing) return path;
  const candidates = [...workspace.fileNames].filter((name) => listing.has(name)).map((name) => child(path, name));
  const [only, second] = candidates.length > 1 ? candidates.filter((each) => manifestAt(workspace, each)) : candidates;
  if (!only || second) {
    throw new UsageError(
      `${shown(terminal, path)} holds ${second ? 'several manifests' : 'no manifest'}. Name the file.`,
    );
  }
  return only;
}

/** The package of a command that takes just one. */
export function openPackage(run: Run, argument: string, format?: Format): Context {
  const path = manifestPath(run, absolute(run.terminal, argument));
  run.workspace.disk.read(path, () => 0);
  readIndex(run, findTargets(run, { paths: [path] }), format);
  const context = run.workspace.contextAt(path);
  if (!context) throw new UsageError(whyNotOurs(run, path));
  return context;
}

/** The packages of a command that takes several. A shell's `packages/*` may also name what is no package, which is passed over. */
export function openPackages(run: Run, args: readonly string[]): Context[] {
  if (args.length <= 1 && !WILDCARD.test(args[0] ?? '')) return [openPackage(run, args[0] ?? '.')];
  const { workspace, terminal } = run;
  const targets = findTargets(run, { paths: args });
  if (targets.skipped[0]) throw targets.skipped[0];
  readIndex(run, targets, undefined);
  const contexts = targets.files.flatMap((target) => {
    const manifest = loadTarget(run, { ...target, isNamed: true });
    if (!manifest && target.isNamed) {
      terminal.warn(printable(`waybill: ${shown(terminal, target.path)} is no package, and is passed over.`));
    }
    return manifest ? workspace.contextOf(manifest) : [];
  });
  if (contexts.length === 0) throw new UsageError('No manifests found.');
  return contexts;
}

/** Names and skips the packages that `whyNot` rules out. Throws a usage error if none is left. */
export function havingOrNamed(
  { terminal }: Run,
  contexts: readonly Context[],
  whyNot: (context: Context) => string | undefined,
): Context[] {
  const reasons = contexts.map(whyNot);
  if (reasons[0] !== undefined && !reasons.includes(undefined)) throw new UsageError(reasons[0]);
  return contexts.filter(({ manifest }, index) => {
    const reason = reasons[index];
    if (reason !== undefined) {
      terminal.warn(printable(`waybill: ${shown(terminal, manifest.path)} is passed over. ${reason}`));
    }
    return reason === undefined;
  });
}
