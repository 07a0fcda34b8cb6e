import { type Answer, blindSpot, isUncertain } from '../../../analysis/calls';
import type { Code } from '../../../analysis/code';
import { toCause } from '../../../analysis/gaps';
import { locate } from '../../../analysis/modules/script';
import { exactly, isWhollyUnknown, mayBe, type Text } from '../../../analysis/text';
import { matchTrace } from '../../../analysis/traces';
import { type Candidate, misspelt, named } from '../../../base/nearest';
import { basename, isWithin } from '../../../base/paths';
import type { AllPackages, Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import type { Related } from '../../../core/location';
import type { PackageFiles } from '../../../core/package-files';
import { declaredElsewhere } from '../../../core/symbols';
import type { Cause } from '../../../core/unchecked';
import { longQuery, query, sameData } from '../../../engine/query';
import { step, stepThrough } from '../../../engine/steps';
import { command } from '../symbols';
import { GUARDED } from './api';
import { type AppSource, entrySites, sourceOf } from './code';
import { MANIFEST_NAME, searchText } from './language';
import { ownNames } from './names';

// The questions that rules ask of an app's source. Each answer is yes, no, or the cause of not knowing.

export type Verdict = boolean | Cause;

// Looking for a near miss costs a pass over all names, so only so many get one.
export const MAX_COMPARED = 20;

const toVerdict = (answer: Answer): Verdict => (isUncertain(answer) ? toCause(answer) : answer);

/** A field that names a source file which cannot be read. */
export function unreadEntry(context: Context): Related | undefined {
  const { manifest } = context;
  const site = entrySites(manifest.root).find((each) => !readableFileAt(each, context));
  return site && { ...manifest.placeOf(site), message: 'names a source file that cannot be read' };
}

/** The scripts that a search of the package's own files would miss. */
export const scriptsOutside = ({ graph }: Code, { folder }: PackageFiles): string[] =>
  [...graph.scripts.keys()].filter((path) => !isWithin(folder, path) && basename(path) !== MANIFEST_NAME);

/** Where an id stands in the package, other than in a use that was understood. */
function strayMention(id: string, source: AppSource, files: PackageFiles): Related | undefined {
  const understood = [source.executions, source.settings]
    .flatMap(({ byName }) => byName.get(id) ?? [])
    .flatMap(({ literal }) => (literal && !literal.otherUse ? literal : []));
  const stray = searchText(files, id, scriptsOutside(source.code, files)).find(
    ({ is, script, start }) =>
      is !== 'part' && !understood.some((each) => each.script.path === script.path && each.start + 1 === start),
  );
  return stray && { ...locate(stray), message: matchTrace(stray).reason ?? '' };
}

/** The ids that have a handler, and that no manifest declares. */
export function undeclaredHandlers({ handlers }: AppSource, context: Context): Candidate[] {
  const own = new Set(ownNames(context.manifest, command));
  return named([...handlers.byName.keys()].filter((id) => !own.has(id) && !declaredElsewhere(context, command, id)));
}

/**
 * Whether a declared command has a handler. A handler under a near miss of its id means no, even if other code is
 * unknown.
 */
export function handlerJudge(source: AppSource, context: Context): (id: string) => Verdict {
  const { handlers } = source;
  const undeclared = undeclaredHandlers(source, context);
  let compared = 0;
  return (id) => {
    const verdict =
      toVerdict(handlers.has(id)) ||
      (unreadEntry(context) ?? (context.files && strayMention(id, source, context.files)) ?? false);
    if (typeof verdict === 'boolean' || compared++ >= MAX_COMPARED) return verdict;
    const mayBeGiven = handlers.uncertain.some(({ isExact, prefix }) => isExact && prefix === id);
    return mayBeGiven || misspelt(id, undeclared).length === 0 ? verdict : false;
  };
}

export const isRequested = (permission: string, source: AppSource, context: Context): Verdict =>
  toVerdict(source.requests.has(permission)) || (unreadEntry(context) ?? false);

/** Where the source may use a permission unseen. */
export function unseenUse(permission: string, source: AppSource, context: Context): Related | undefined {
  const doubt = blindSpot(source.code, GUARDED.get(permission) ?? []);
  return doubt ? toCause(doubt) : unreadEntry(context);
}

const handlersAt = query(
  (packages: AllPackages, path: string): Text[] => {
    const context = packages.contextAt(path);
    const handlers = context && sourceOf(context)?.handlers;
    const partly = handlers?.uncertain.filter((text) => !isWhollyUnknown(text)) ?? [];
    return [
      ...Array.from(handlers?.byName.keys() ?? [], exactly),
      ...partly.map(({ prefix, suffix, isExact }) => ({ prefix, suffix, isExact })),
    ];
  },
  { equals: sameData },
);

const handlersInWorkspace = longQuery(function* (packages: AllPackages, flavour: string) {
  const paths = yield* step(() => packages.pathsOf(flavour));
  const all = (yield* stepThrough(paths, (path) => handlersAt(packages, path))).flat();
  return {
    exact: new Set(all.flatMap(({ isExact, prefix }) => (isExact ? prefix : []))),
    partly: all.filter(({ isExact }) => !isExact),
  };
});

/** It reads the source of every app, so a rule asks it last. */
export function mayBeRegisteredInWorkspace(id: string, { neighbours, manifest }: Context): boolean {
  const { exact, partly } = handlersInWorkspace(neighbours.all, manifest.format.id);
  return exact.has(id) || partly.some((text) => mayBe(text, id));
}
