import { type Answer, blindSpot, isUncertain } from '../../../analysis/calls';
import type { Code } from '../../../analysis/code';
import { toCause } from '../../../analysis/gaps';
import { locate } from '../../../analysis/modules/script';
import { exactly, isWhollyUnknown, mayBe, type Text } from '../../../analysis/text';
import { matchTrace } from '../../../analysis/traces';
import { basename, isWithin } from '../../../base/paths';
import type { AllPackages, Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import type { Related } from '../../../core/location';
import type { PackageFiles } from '../../../core/package-files';
import { longQuery, query, sameData } from '../../../engine/query';
import { step, stepThrough } from '../../../engine/steps';
import { GUARDED } from './api';
import { type AppSource, entrySites, sourceOf } from './code';
import { MANIFEST_NAME, searchText } from './language';

// The questions that rules ask of an app's source. Each answer is yes, no, or the cause of not knowing.

export type Verdict = boolean | Related;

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

export function isHandled(id: string, source: AppSource, context: Context): Verdict {
  return (
    toVerdict(source.handlers.has(id)) ||
    (unreadEntry(context) ?? (context.files && strayMention(id, source, context.files)) ?? false)
  );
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
