import { groupBy } from '../base/collections';
import { codePointOf, firstInvisible } from '../base/invisible';
import { count, quote, withArticle } from '../base/wording';
import type { CodeUse, Trace } from '../core/code-support';
import type { Context } from '../core/context';
import { put } from '../core/edits';
import { accepts, brokenBy } from '../core/field';
import type { FileChange } from '../core/fix';
import type { Location } from '../core/location';
import type { SymbolUse } from '../core/meaning';
import type { Site } from '../core/site';
import { declaredElsewhere, packageName, sitesOf, usesOf } from '../core/symbols';
import { describeCause } from '../core/unchecked';
import { messageOf } from '../core/verdict';
import type { Position } from '../document/lines';
import { step, type Steps } from '../engine/steps';
import { inPackages } from './in-packages';

/** A rename that would leave the workspace wrong. Its message is for the user. */
export class RenameRefused extends Error {}

const MAX_PLACES_NAMED = 5;

/** A change that the user should look at first, and why. */
export interface Questionable {
  readonly change: FileChange;
  readonly reason: string;
}

export interface Renaming {
  readonly changes: readonly FileChange[];
  readonly questionable: readonly Questionable[];
  /** What the whole rename loses: a sentence. */
  readonly loses: string | undefined;
}

/** A package's declaration and uses of one name. */
interface PackageUses {
  readonly context: Context;
  readonly declaration: Site | undefined;
  readonly traces: readonly Trace[];
}

export function refuseBadValue(context: Context, declaration: Site, newName: string): void {
  if (newName === '' || !accepts(declaration.field, newName)) {
    const broken = brokenBy(declaration.field, newName);
    const explanation = broken?.explain(newName, declaration, context);
    const { format } = context.manifest;
    throw new RenameRefused(explanation ? messageOf(explanation, format, broken?.enforcer) : 'The new name is empty.');
  }
}

function refuseBadName(context: Context, { kind, name }: SymbolUse, declaration: Site, newName: string): void {
  refuseBadValue(context, declaration, newName);
  if (newName !== newName.trim()) throw new RenameRefused(`${quote(newName)} has white space around it.`);
  const invisible = firstInvisible(newName);
  if (invisible) throw new RenameRefused(`The new name has an invisible character (${codePointOf(invisible)}).`);
  const isTaken =
    sitesOf(context.manifest, kind, 'declaration').some((each) => each.name === newName) ||
    kind.builtIn?.some(({ value }) => value === newName) === true ||
    (kind.scope === 'workspace' && declaredElsewhere(context, kind, newName) !== undefined);
  if (isTaken && newName !== name) {
    throw new RenameRefused(`There is already ${withArticle(kind.noun)} ${quote(newName)}.`);
  }
}

function* refuseNameTakenInCode(context: Context, { kind }: SymbolUse, newName: string): Steps {
  const defines = (use: CodeUse): boolean => use.kind === kind && use.isDefinition && use.name === newName;
  const [taken] = yield* inPackages(
    context,
    kind,
    (each) => each.manifest.format.code?.uses(each).filter(defines) ?? [],
  );
  if (!taken) return;
  const message = `already registers ${quote(newName)}.`;
  throw new RenameRefused(describeCause(context, { ...taken.location, message }));
}

export function refuseFixedName({ kind, name }: SymbolUse): void {
  const why = kind.whyFixed?.(name);
  if (why) throw new RenameRefused(`${quote(name)} cannot be renamed. ${why}`);
}

const sitesWith = ({ manifest }: Context, symbol: SymbolUse): Site[] =>
  (['declaration', 'reference'] as const).flatMap((role) => usesOf(manifest, symbol, role));

function usesInPackage(context: Context, symbol: SymbolUse): PackageUses {
  const { manifest } = context;
  const traces = symbol.kind.isInCode ? manifest.format.code?.traces(context, symbol) : undefined;
  return { context, declaration: usesOf(manifest, symbol, 'declaration')[0], traces: traces ?? [] };
}

const placeKey = ({ path, range: { start } }: Location): string => `${start.line}:${start.character} ${path}`;

/**
 * Drops other packages that declare the same name. Theirs is a different symbol, unless they share a script with
 * `home`.
 */
function withoutUnrelatedDeclarers(home: PackageUses, all: readonly PackageUses[]): PackageUses[] {
  const places = new Set(home.traces.filter(({ is }) => is !== 'match').map(placeKey));
  return all.filter(
    (each) =>
      each === home ||
      !each.declaration ||
      each.traces.some((trace) => trace.is !== 'match' && places.has(placeKey(trace))),
  );
}

/** Several packages may report the same place. A `doubt` wins over a `use`, and a `use` over a text `match`. */
function oneTracePerPlace(kept: readonly PackageUses[], all: readonly PackageUses[]): Trace[] {
  // A dropped package may lie inside a kept one's folder. The outer text search then finds its uses, which must stay.
  const foreign = new Set(
    all.flatMap((each) => (kept.includes(each) ? [] : each.traces.filter(({ is }) => is !== 'match').map(placeKey))),
  );
  const byPlace = groupBy(
    kept.flatMap(({ traces }) => traces),
    placeKey,
  );
  return [...byPlace].flatMap(([place, traces]) => {
    const [first] = ['doubt', 'use', ...(foreign.has(place) ? [] : ['match'])].flatMap((is) =>
      traces.filter((each) => each.is === is),
    );
    return first ?? [];
  });
}

function refuseRemainders(context: Context, name: string, remainders: readonly Trace[]): never {
  const places = [
    ...new Set(remainders.map((trace) => describeCause(context, { ...trace, message: trace.reason ?? '' }))),
  ];
  const more = places.length > MAX_PLACES_NAMED ? [`and ${count(places.length - MAX_PLACES_NAMED, 'more place')}`] : [];
  throw new RenameRefused(
    `Renaming ${quote(name)} could leave a use behind: ${[...places.slice(0, MAX_PLACES_NAMED), ...more].join('; ')}. Rename it by hand.`,
  );
}

/** Where the user began a rename. */
export interface Origin {
  readonly path: string;
  readonly position: Position;
}

/** The name under the cursor is always renamed, even if its use is in doubt. */
function withOrigin(traces: readonly Trace[], origin: Origin | undefined): Trace[] {
  const isAtOrigin = ({ path, range: { start, end } }: Trace): boolean =>
    path === origin?.path &&
    start.line === origin.position.line &&
    start.character <= origin.position.character &&
    origin.position.character <= end.character;
  return traces.map((trace) => (isAtOrigin(trace) ? { ...trace, is: 'use' } : trace));
}

/** Rewrites each known use, and asks the user to confirm every other match. If it cannot ask, it refuses the rename. */
export function rewriteTraces(
  context: Context,
  traces: readonly Trace[],
  [name, newName]: readonly [string, string],
  canAsk: boolean,
  origin: Origin | undefined,
): Omit<Renaming, 'loses'> {
  const edits = withOrigin(traces, origin).map((trace) => ({ trace, change: trace.rewrite?.(newName) }));
  const remainders = edits.flatMap(({ trace, change }) => (!change || (trace.is !== 'use' && !canAsk) ? trace : []));
  if (remainders.length > 0) refuseRemainders(context, name, remainders);
  return {
    changes: edits.flatMap(({ trace, change }) => (trace.is === 'use' && change ? change : [])),
    questionable: edits.flatMap(({ trace, change }) =>
      trace.is !== 'use' && change
        ? { change, reason: describeCause(context, { ...trace, message: trace.reason ?? '' }) }
        : [],
    ),
  };
}

function changeIn(context: Context, symbol: SymbolUse, newName: string): FileChange {
  const { manifest } = context;
  const edits = sitesWith(context, symbol).flatMap((site) =>
    put(site, (site.field.meaning.refers?.prefix ?? '') + newName),
  );
  return { path: manifest.path, before: manifest.document.text, edits: manifest.write(edits) };
}

/** Renames a name in every package of the workspace. With `canAsk`, the user can be asked about single edits. */
export function* rename(
  context: Context,
  symbol: SymbolUse,
  newName: string,
  canAsk: boolean,
  origin?: Origin,
): Steps<Renaming> {
  const { kind, name } = symbol;
  refuseFixedName(symbol);
  const all = yield* inPackages(context, kind, (each) => {
    const found = usesInPackage(each, symbol);
    return found.traces.length + sitesWith(each, symbol).length > 0 ? [found] : [];
  });
  const conflicted = all.find((each) => each.context.manifest.document.hasConflicts)?.context.manifest;
  if (conflicted) throw new RenameRefused(`Resolve the merge conflict in ${quote(packageName(conflicted))} first.`);
  const home = all.find(({ declaration }) => declaration);
  const declaration = home?.declaration;
  if (!declaration) {
    throw new RenameRefused(
      `No manifest in this workspace declares the ${kind.noun} ${quote(name)}, so it cannot be renamed.`,
    );
  }
  yield* step(() => refuseBadName(context, symbol, declaration, newName));
  if (kind.isInCode && newName !== name) yield* refuseNameTakenInCode(context, symbol, newName);
  const kept = withoutUnrelatedDeclarers(home, all);
  const { changes, questionable } = rewriteTraces(
    context,
    oneTracePerPlace(kept, all),
    [name, newName],
    canAsk,
    origin,
  );
  const inManifests = kept.map((each) => changeIn(each.context, symbol, newName));
  return {
    changes: [...inManifests.filter(({ edits }) => edits.length > 0), ...changes],
    questionable,
    loses: newName === name ? undefined : kind.renameLoses,
  };
}
