// The scripts that a manifest leads to.
import { remembered } from '../../../base/collections';
import { isWithin } from '../../../base/paths';
import { type Exports, exportsOf } from '../../../code/exports';
import { ModuleGraph } from '../../../code/graph';
import { type Dialect, type Script, scriptQuery } from '../../../code/script';
import { type ApiUse, apiUses } from '../../../code/uses';
import type { Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import type { PackageFiles } from '../../../core/package-files';
import type { Site } from '../../../core/site';
import { longQuery } from '../../../engine/query';
import type { Steps } from '../../../engine/steps';
import { readJavaScript } from '../../../libraries/javascript.lazy';
import type { Parsed } from '../../../libraries/javascript/module';
import { MAX_PACKAGE_BYTES } from '../host';
import { demandsOf } from './demands';

const GLOBAL = 'geogram';

export const parseScript = (text: string): Parsed => readJavaScript(text, GLOBAL);

const DIALECT: Dialect = {
  watched: GLOBAL,
  load: scriptQuery(MAX_PACKAGE_BYTES, parseScript),
  candidates: (path, { folder }) => (isWithin(folder, path) ? [path, `${path}.js`, `${path}/index.js`] : []),
  mayBeOwn: (specifier) => specifier.startsWith('/'),
};

export interface Code {
  readonly graph: ModuleGraph;
  readonly uses: readonly ApiUse[];
}

const codeFrom = longQuery(function* (files: PackageFiles, entries): Steps<Code> {
  const graph = yield* ModuleGraph.read(files, entries.split('\0').filter(Boolean), DIALECT);
  return { graph, uses: apiUses(graph) };
});

// A manifest may have thousands of hooks, and each asks for the code.
const entriesByContext = new WeakMap<Context, readonly string[]>();

export function codeOf(context: Context): Code | undefined {
  const entries = remembered(entriesByContext, context, () => [
    ...new Set(demandsOf(context.manifest.root).flatMap(({ script }) => readableFileAt(script, context) ?? [])),
  ]);
  return context.files && codeFrom(context.files, entries.join('\0'));
}

export const scriptAt = (site: Site, context: Context): Script | undefined =>
  codeOf(context)?.graph.scripts.get(readableFileAt(site, context) ?? '');

export function exportsAt(site: Site, context: Context): Exports | undefined {
  const [code, script] = [codeOf(context), scriptAt(site, context)];
  return code && script && exportsOf(code.graph, script);
}

/** Each script with the first field that leads to it. One that a field names belongs to that field. */
export function scriptsByField(context: Context): Map<Script, Site> {
  const fields = new Map<Script, Site>();
  for (const { script: site } of demandsOf(context.manifest.root)) {
    const script = scriptAt(site, context);
    if (script && !fields.has(script)) fields.set(script, site);
  }
  const seen = new Set(fields.keys());
  for (const [entry, site] of [...fields]) {
    for (const script of codeOf(context)?.graph.reachedFrom(entry, seen) ?? []) fields.set(script, site);
  }
  return fields;
}
