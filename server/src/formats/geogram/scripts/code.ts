// The scripts that a manifest leads to.
import { isWithin } from '../../../base/paths';
import { rememberingLast, rememberingRecent } from '../../../base/recent';
import { type Exports, exportsOf } from '../../../code/exports';
import { ModuleGraph } from '../../../code/graph';
import type { Dialect, Script } from '../../../code/script';
import { type ApiUse, apiUses } from '../../../code/uses';
import type { Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import { Fact } from '../../../core/package-files';
import type { Site } from '../../../core/site';
import { readJavaScript } from '../../../libraries/javascript.lazy';
import { MAX_PACKAGE_BYTES } from '../host';
import { demandsOf } from './demands';

const GLOBAL = 'geogram';

export const parseScript = rememberingRecent(MAX_PACKAGE_BYTES, (text) => readJavaScript(text, GLOBAL));

const DIALECT: Dialect = {
  watched: GLOBAL,
  maxBytes: MAX_PACKAGE_BYTES,
  parse: parseScript,
  candidates: (path, { folder }) => (isWithin(folder, path) ? [path, `${path}.js`, `${path}/index.js`] : []),
  mayBeOwn: (specifier) => specifier.startsWith('/'),
};

export interface Code {
  readonly graph: ModuleGraph;
  readonly uses: readonly ApiUse[];
}

const CODE = new Fact((files, entries): Code => {
  const graph = new ModuleGraph(files, entries, DIALECT);
  return { graph, uses: apiUses(graph) };
});

export const codeOf = rememberingLast((context: Context): Code | undefined => {
  const entries = demandsOf(context.manifest.root).flatMap(({ script }) => readableFileAt(script, context) ?? []);
  return context.files?.recall(CODE, [...new Set(entries)]);
});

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
