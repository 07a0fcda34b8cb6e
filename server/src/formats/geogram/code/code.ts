// The scripts that a manifest leads to.
import { isOneOf } from '../../../analysis/api';
import { NamedCalls } from '../../../analysis/calls';
import { type Code, codeQuery, codeReader } from '../../../analysis/code';
import { type Exported, type ExportSearch, exportsOf, findExport } from '../../../analysis/modules/exports';
import type { Script } from '../../../analysis/modules/script';
import type { PropertyString } from '../../../analysis/properties';
import type { ApiUse } from '../../../analysis/uses';
import type { Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import type { NeededFile } from '../../../core/format';
import type { Site } from '../../../core/site';
import type { Steps } from '../../../engine/steps';
import { CORE_APPS } from '../host';
import { GEOGRAM_API, GUARDED, HOST_CALLS, SUBSCRIPTIONS } from './api';
import { demandsOf } from './demands';
import { LANGUAGE } from './language';
import { handlersIn } from './widgets';

const isCoreEvent = ({ argument }: ApiUse): boolean =>
  argument?.values.every(({ prefix }) => CORE_APPS.some((app) => prefix.startsWith(`${app}:`))) === true;

/** What a package's scripts do with `geogram`. */
export class PackageSource {
  /** The uses of each permission. */
  readonly guarded: ReadonlyMap<string, readonly ApiUse[]>;
  readonly hostCalls: NamedCalls;
  readonly subscriptions: NamedCalls;
  readonly handlers: ReadonlyMap<string, PropertyString[]>;

  constructor(readonly code: Code) {
    const uses = code.uses.filter((use) => use.isSure && (!isOneOf(SUBSCRIPTIONS, use.path) || isCoreEvent(use)));
    this.guarded = new Map(
      [...GUARDED].map(([name, paths]) => [name, uses.filter(({ path }) => isOneOf(paths, path.slice(0, 2)))]),
    );
    this.handlers = handlersIn(code);
    this.hostCalls = new NamedCalls(code, HOST_CALLS);
    this.subscriptions = new NamedCalls(code, SUBSCRIPTIONS);
  }
}

const sourceFrom = codeQuery(
  codeReader(LANGUAGE, GEOGRAM_API, { judgesExports: true }),
  function* (code): Steps<PackageSource> {
    yield;
    return new PackageSource(code);
  },
);

function sourceAt(sites: readonly Site[], context: Context): PackageSource | undefined {
  const entries = new Set(sites.flatMap((site) => readableFileAt(site, context) ?? []));
  return context.files && sourceFrom(context.files, [...entries]);
}

/** It looks at every hook, so a loop over the hooks asks once, before it starts. */
export const sourceOf = (context: Context): PackageSource | undefined =>
  sourceAt(
    demandsOf(context.manifest.root).map(({ script }) => script),
    context,
  );

/** The code that one field leads to. */
export const codeAt = (site: Site, context: Context): Code | undefined => sourceAt([site], context)?.code;

export const scriptAt = ({ graph }: Code, site: Site, context: Context): Script | undefined =>
  graph.scripts.get(readableFileAt(site, context) ?? '');

/** The exports of the script that a field names which could be a hook's function. */
export function callableExportsAt(site: Site, context: Context): Map<string, Exported> {
  const code = codeAt(site, context);
  const script = code && scriptAt(code, site, context);
  if (!code || !script) return new Map();
  const all = [...exportsOf(code.graph, code.modules, script)];
  return new Map(all.filter(([name, exported]) => name !== 'default' && !isUncallable(code, exported)));
}

/** Where the script that a field names exports a name. Undefined if there is no such script. */
export function exportAt(code: Code, site: Site, name: string, context: Context): ExportSearch | undefined {
  const script = scriptAt(code, site, context);
  return script && findExport(code.graph, code.modules, script, name);
}

/** Each script with the first field that leads to it. One that a field names belongs to that field. */
export function scriptsByField(code: Code, context: Context): Map<Script, Site> {
  const fields = new Map<Script, Site>();
  for (const { script: site } of demandsOf(context.manifest.root)) {
    const script = scriptAt(code, site, context);
    if (script && !fields.has(script)) fields.set(script, site);
  }
  for (const [entry, site] of [...fields]) {
    const reached = code.graph.reachedFrom([entry], ({ to }) => to !== undefined && !fields.has(to));
    for (const script of reached) fields.set(script, site);
  }
  return fields;
}

export const isUncallable = ({ uncallable }: Code, { script, value }: Exported): boolean =>
  uncallable.get(script)?.has(value) === true;

export function unreadScripts(context: Context): NeededFile[] {
  const code = sourceOf(context)?.code;
  if (!code || [...code.graph.scripts.values()].every(({ isRead }) => isRead)) return [];
  return [...scriptsByField(code, context)].flatMap(([{ path, isRead }, site]) => (isRead ? [] : { site, path }));
}
