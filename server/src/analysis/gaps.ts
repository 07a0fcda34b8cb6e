// The code that may use the API and was not read.
import { dirname, isWithin, resolve } from '../base/paths';
import { isUnread, type PackageFiles } from '../core/package-files';
import type { Cause } from '../core/unchecked';
import { longQuery } from '../engine/query';
import { type Steps, stepThrough } from '../engine/steps';
import type { Api } from './api';
import { type Edge, isAsset, ModuleGraph } from './modules/graph';
import { isJson, type Language } from './modules/language';
import { fileTarget, UNKNOWN_TARGET } from './modules/resolution/target';
import { loadsCode } from './modules/running';
import { locate, type Place, placeIn, type Script } from './modules/script';
import { type Import, isFailure, isRelativeImport, type Parsed, succeeded } from './parse/module';

const MAX_SEARCHED = 2000;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;

/** Why something cannot be known. */
export interface Uncertainty extends Place {
  /** A phrase to put after the location: "does not parse". */
  readonly reason: string;
  /** What the author can do about it, as a sentence. */
  readonly advice?: string;
}

export const toCause = ({ reason, advice, ...place }: Uncertainty): Cause => ({
  ...locate(place),
  message: reason,
  advice,
});

/** `parsed` has the scripts that the analysis asked for. */
export function unparsedScripts(graph: ModuleGraph, parsed: ReadonlyMap<Script, Parsed>): Uncertainty[] {
  return [...graph.scripts.values()].flatMap((script) => {
    const result = parsed.get(script);
    if (isJson(script.path) || (parsed.has(script) ? succeeded(result) : script.isRead)) return [];
    const place = placeIn(script, isFailure(result) ? result : { start: 0, end: 0 });
    return isFailure(result)
      ? { ...place, reason: 'does not parse', advice: 'Correct its syntax.' }
      : {
          ...place,
          reason: 'cannot be read, or is past a limit',
          advice: 'If it is large or deeply nested, split it.',
        };
  });
}

/** The folder that holds all which an import may load, where that is known. */
function folderOf({ script, kind, specifier, target }: Edge): string | undefined {
  if (kind !== 'computed') return target.is === 'unknown' ? target.folder : undefined;
  return isRelativeImport(specifier)
    ? resolve(dirname(script.path), /^[^*?{[(]*\//.exec(specifier)?.[0] ?? '')
    : undefined;
}

function isCode({ specifier, target }: Edge): boolean {
  if (target.is === 'file') return !isAsset(target.path);
  return target.is !== 'package' && !isAsset(specifier) && !isJson(specifier);
}

/** Finds the imports that cannot be followed. It leaves out those into a folder where no script can reach the API. */
export function unfollowedImports(
  language: Language,
  api: Api,
): (files: PackageFiles, graph: ModuleGraph) => Steps<Uncertainty[]> {
  const mayReachApi = longQuery(function* (files: PackageFiles, folder: string): Steps<boolean> {
    const entries = yield* files.walkUpTo(MAX_SEARCHED, 'source', folder);
    const scripts = isUnread(entries) ? [] : entries.filter(({ path }) => SCRIPT.test(path));
    if (scripts.length === 0) return true;
    const verdicts = yield* stepThrough(scripts, ({ path }) => {
      if (fileTarget(files, path).is !== 'file') return true;
      const script = language.script(files, path);
      const leaves = ({ specifier, kind }: Import): boolean => {
        const target = kind === 'computed' ? UNKNOWN_TARGET : language.resolve(files, script, specifier);
        return (
          !isAsset(specifier) && target.is !== 'package' && !(target.is === 'file' && isWithin(folder, target.path))
        );
      };
      return (
        !script.isRead || script.mayImportMore || (api.hint?.test(script.text) ?? true) || script.imports.some(leaves)
      );
    });
    return verdicts.includes(true);
  });

  return function* (files, graph) {
    const edges = [...graph.scripts.values()].flatMap((script) =>
      graph.edgesOf(script).filter((edge) => !edge.to && loadsCode(edge) && isCode(edge)),
    );
    const found = yield* stepThrough(edges, (edge) => {
      const folder = folderOf(edge);
      return folder === undefined || mayReachApi(files, folder)
        ? {
            ...placeIn(edge.script, edge),
            reason: 'has an import that cannot be followed',
            advice: 'Import the file by a plain path.',
          }
        : [];
    });
    return found.flat();
  };
}
