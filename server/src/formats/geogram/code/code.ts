// The scripts that a manifest leads to.
import { NamedCalls } from '../../../analysis/calls';
import { type Code, codeReader } from '../../../analysis/code';
import { type Exported, type ExportSearch, exportsOf, findExport } from '../../../analysis/modules/exports';
import type { Script } from '../../../analysis/modules/script';
import { remembered } from '../../../base/collections';
import type { Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import type { NeededFile } from '../../../core/format';
import type { Site } from '../../../core/site';
import { demandsOf } from './demands';
import { GEOGRAM_API, HOST_CALLS, LANGUAGE } from './language';

const readCode = codeReader(LANGUAGE, GEOGRAM_API);

// A manifest may have thousands of hooks, and each asks for the code.
const entriesByContext = new WeakMap<Context, readonly string[]>();

export function codeOf(context: Context): Code | undefined {
  const entries = remembered(entriesByContext, context, () => [
    ...new Set(demandsOf(context.manifest.root).flatMap(({ script }) => readableFileAt(script, context) ?? [])),
  ]);
  return context.files && readCode(context.files, entries);
}

export const scriptAt = (site: Site, context: Context): Script | undefined =>
  codeOf(context)?.graph.scripts.get(readableFileAt(site, context) ?? '');

export function exportsAt(site: Site, context: Context): ReadonlyMap<string, Exported> {
  const [code, script] = [codeOf(context), scriptAt(site, context)];
  return code && script ? exportsOf(code.graph, code.modules, script) : new Map();
}

/** Where the script that a field names exports a name. Nothing where there is no such script. */
export function exportAt(site: Site, name: string, context: Context): ExportSearch | undefined {
  const [code, script] = [codeOf(context), scriptAt(site, context)];
  return code && script && findExport(code.graph, code.modules, script, name);
}

const hostCalls = new WeakMap<Code, NamedCalls>();

export const hostCallsIn = (code: Code): NamedCalls =>
  remembered(hostCalls, code, () => new NamedCalls(code, HOST_CALLS));

/** Each script with the first field that leads to it. One that a field names belongs to that field. */
export function scriptsByField(context: Context): Map<Script, Site> {
  const fields = new Map<Script, Site>();
  for (const { script: site } of demandsOf(context.manifest.root)) {
    const script = scriptAt(site, context);
    if (script && !fields.has(script)) fields.set(script, site);
  }
  for (const [entry, site] of [...fields]) {
    const reached = codeOf(context)?.graph.reachedFrom([entry], ({ to }) => to !== undefined && !fields.has(to));
    for (const script of reached ?? []) fields.set(script, site);
  }
  return fields;
}

export const isUncallable = ({ script, value }: Exported, context: Context): boolean =>
  codeOf(context)?.uncallable.get(script)?.has(value) === true;

export function unreadScripts(context: Context): NeededFile[] {
  const hasAny = [...(codeOf(context)?.graph.scripts.values() ?? [])].some(({ isRead }) => !isRead);
  return [...(hasAny ? scriptsByField(context) : [])].flatMap(([{ path, isRead }, site]) =>
    isRead ? [] : { site, path },
  );
}
