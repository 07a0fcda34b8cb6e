// How values pass between scripts. A script is parsed only once a value has to pass through it.
// A script that has none of these can use an export only by spelling out its name.
import { getOrCreate } from '../../base/collections';
import { findExport } from '../modules/exports';
import type { Edge } from '../modules/graph';
import { isJson } from '../modules/language';
import { splitSpecifier } from '../modules/resolution/workspaces';
import type { Place, Script } from '../modules/script';
import { Flow, type LoadedScript } from './flow';
import { isInLibrary } from './library';
import { isHolder } from './library/holders';
import { memberOf, read } from './members';
import { holding, Slot } from './network';
import { createObject } from './objects';
import { FROM_HOLDER, FROM_PACKAGE, type ObjectValue, UNKNOWN, type Value } from './values';

const TAKES_NAMESPACE = /\*\s*as\b|\b(?:import|require)\s*\(/;

const startOfScript = (script: Script): Place => ({ script, start: 0, end: 0 });

const isApiImport = ({ api }: Flow, { specifier }: Edge): boolean =>
  api.packages.includes(splitSpecifier(specifier).name);

/** Joins `to` to the export of that name, in the script or in those that it re-exports whole. */
function findExported(flow: Flow, script: Script, name: string, to: Slot): void {
  const { network, graph, loaded } = flow;
  const { found, unparsed, unfollowed } = findExport(graph, { get: (each) => loaded.get(each)?.module }, script, name);
  const exported = found && loaded.get(found.script)?.slot(found.value);
  const next = unparsed.find((each) => !loaded.has(each));
  if (exported) return network.pipe(exported, to);
  if (next) return flow.load(next, () => findExported(flow, script, name, to));
  for (const edge of unfollowed) network.pipe(memberOf(flow, namespaceOf(flow, edge), name, edge), to);
  if (unparsed.length > 0 || unfollowed.length === 0) network.add(to, UNKNOWN);
}

function namespaceOfScript(flow: Flow, script: Script): ObjectValue {
  return getOrCreate(flow.namespaces, script, () => {
    const { network } = flow;
    const place = startOfScript(script);
    const fillMember = (key: string | undefined, to: Slot): void => {
      if (isJson(script.path) && key !== 'default') {
        return read(flow, memberOf(flow, namespace, 'default', place), key, to, place);
      }
      // A store is an export that holds a tracked value.
      network.each(namespace.stores, ({ key: name, from, isForeign }) => {
        if (isForeign) return;
        if (key === undefined || name === key) network.pipe(from, to);
        else if (name === undefined) {
          network.each(from, (api) =>
            network.eachTracked(memberOf(flow, api, key, place), (value) => network.add(to, value)),
          );
        }
      });
      network.whenNeeded(to, () =>
        key === undefined ? network.add(to, UNKNOWN) : findExported(flow, script, key, to),
      );
    };
    const namespace = createObject(flow, { form: 'module', place, fillMember });
    return namespace;
  });
}

/** What `import * as` gives. */
export function namespaceOf(flow: Flow, edge: Edge): Value {
  if (edge.to) return namespaceOfScript(flow, edge.to);
  if (isApiImport(flow, edge)) return flow.apiAt([]);
  if (isInLibrary(edge.specifier) || edge.target.is !== 'package') return flow.libraryValue(edge.specifier);
  return isHolder(splitSpecifier(edge.specifier).name) ? FROM_HOLDER : FROM_PACKAGE;
}

/**
 * Makes an export available to the scripts that may import it. Without a name, `from` is the API, which is re-exported
 * whole.
 */
function publish(flow: Flow, exporter: Script, name: string | undefined, from: Slot): void {
  const scripts = new Set([exporter]);
  for (const script of scripts) {
    flow.network.append(namespaceOfScript(flow, script).stores, { key: name, from });
    for (const { script: importer, kind, specifier } of flow.graph.edgesTo(script)) {
      if (kind === 'star') {
        if (name !== 'default') scripts.add(importer);
        continue;
      }
      const mayUse =
        name === undefined || name === 'default' || importer.text.includes(name) || TAKES_NAMESPACE.test(importer.text);
      if (mayUse) flow.load(importer, (loaded) => loaded && activateImports(loaded, (each) => each === specifier));
    }
  }
}

function activateImports(loaded: LoadedScript, isWanted: (specifier: string) => boolean): void {
  for (const operation of loaded.module.program.entrances) {
    if (operation.op === 'import' && isWanted(operation.specifier)) loaded.activate(operation);
  }
}

/** For a script that was just parsed: starts tracking where the API enters it, and publishes its tracked exports. */
export function connectScript(flow: Flow, loaded: LoadedScript): void {
  const { network, graph, api } = flow;
  const { script, module, slot } = loaded;
  const fromApi = graph.edgesOf(script).filter((edge) => isApiImport(flow, edge));
  activateImports(loaded, (specifier) => fromApi.some((edge) => edge.specifier === specifier));
  if (fromApi.some(({ kind }) => kind === 'star')) publish(flow, script, undefined, holding(flow.apiAt([])));

  const globals = [...api.globals, ...(api.types ?? [])];
  for (const operation of module.program.entrances) {
    if (operation.op === 'global' && globals.includes(operation.name)) loaded.activate(operation);
  }
  // A global read from `window`, by whatever name the script has for the global object.
  for (const writers of api.globals.some((name) => script.text.includes(name)) ? module.program.writers : []) {
    const [operation] = writers ?? [];
    if (operation?.op === 'member' && api.globals.some((name) => name === operation.key)) {
      network.need(slot(operation.to));
    }
  }

  for (const [name, { value }] of module.exports) {
    let isPublished = false;
    network.eachTracked(slot(value), () => {
      if (!isPublished) publish(flow, script, name, slot(value));
      isPublished = true;
    });
  }
}

/** The host calls what an entry point exports, with arguments of its own. */
export function connectEntry(flow: Flow, script: Script): void {
  const { network } = flow;
  network.each(namespaceOfScript(flow, script).stores, ({ from }) =>
    network.each(from, (value) => {
      for (const input of (value.kind === 'object' && value.callable?.inputs) || []) network.add(input, UNKNOWN);
    }),
  );
}
