// Reads a package's code: finds its scripts, and follows the values that can matter through them.
import type { PackageFiles } from '../core/package-files';
import { longQuery } from '../engine/query';
import { step, type Steps, stepThrough } from '../engine/steps';
import type { Api } from './api';
import type { LoadedScript } from './flow/flow';
import { Interpreter } from './flow/interpret';
import { findMixedCalls } from './flow/mixing';
import { followShapes } from './flow/shapes';
import type { Value } from './flow/values';
import { type Uncertainty, unfollowedImports, unparsedScripts } from './gaps';
import { ModuleGraph } from './modules/graph';
import type { Language } from './modules/language';
import { findRunning } from './modules/running';
import type { Place, Script } from './modules/script';
import type { Register } from './parse/lowering/operations';
import { isFailure, type Module, type Parsed, type ParseFailure, succeeded } from './parse/module';
import { type ApiUse, usesIn } from './uses';

export interface Code {
  readonly graph: ModuleGraph;
  /** The scripts that are loaded for more than their types. */
  readonly running: ReadonlySet<Script>;
  /** Of the scripts that were parsed. */
  readonly modules: ReadonlyMap<Script, Module>;
  readonly failures: ReadonlyMap<Script, ParseFailure>;
  readonly uses: readonly ApiUse[];
  /** The code that may use the API and was not read. */
  readonly gaps: readonly Uncertainty[];
  /** For each script, the registers of its exports that hold nothing which can be called. */
  readonly uncallable: ReadonlyMap<Script, ReadonlySet<Register>>;
}

export type CodeReader = (files: PackageFiles, entries: readonly string[]) => Code;

const isData = (value: Value): boolean =>
  value.kind === 'text' ||
  value.kind === 'scalar' ||
  (value.kind === 'object' && value.form !== 'class' && !value.callable);

function* findUncallable(interpreter: Interpreter): Steps<Code['uncallable']> {
  const { network, loaded } = interpreter.flow;
  const scripts = [...loaded.values()].filter((each) => each !== undefined);
  const exportsIn = ({ module }: LoadedScript): Register[] => Array.from(module.exports.values(), ({ value }) => value);
  for (const each of scripts) for (const register of exportsIn(each)) network.need(each.slot(register));
  yield* interpreter.settle();
  if (interpreter.isOverBudget) return new Map();
  return new Map(
    scripts.map((each) => [
      each.script,
      new Set(exportsIn(each).filter((register) => each.slot(register).items.every(isData))),
    ]),
  );
}

/** With `judgesExports`, it also works out which exports cannot be called. */
export function codeReader(language: Language, api: Api, { judgesExports = false } = {}): CodeReader {
  const graphFrom = longQuery((files: PackageFiles, entries: readonly string[]) =>
    ModuleGraph.read(files, entries, language, api.packages),
  );

  const findUnfollowed = unfollowedImports(language, api);

  return longQuery(function* (files: PackageFiles, entries: readonly string[]): Steps<Code> {
    const graph = yield* step(() => graphFrom(files, entries));
    const parsed = new Map<Script, Parsed>();
    const parse = (script: Script): Module | undefined =>
      succeeded(parsed.set(script, language.parse(files, script.path)).get(script));
    yield* stepThrough(
      [...graph.scripts.values()].filter(({ mayImportMore }) => mayImportMore),
      parse,
    );

    const interpreter = new Interpreter(graph, api, parse);
    yield* interpreter.settle();
    yield* followShapes(interpreter);
    const mixed = yield* findMixedCalls(interpreter);
    const uncallable = judgesExports ? yield* findUncallable(interpreter) : new Map<Script, Set<Register>>();
    const { flow } = interpreter;
    const [entry] = graph.entries;
    const givenUp =
      interpreter.isOverBudget && entry
        ? { script: entry, start: 0, end: 0, reason: 'leads to code that is too complex to follow' }
        : undefined;

    const gaps = [
      ...unparsedScripts(graph, parsed),
      ...(yield* findUnfollowed(files, graph)),
      ...(givenUp ? [givenUp] : []),
    ];
    const running = yield* findRunning(graph, new Set([...flow.contacts, ...gaps].map(({ script }) => script)), parse);
    const runs = ({ script }: Place): boolean => running.has(script);

    const modules = new Map<Script, Module>();
    const failures = new Map<Script, ParseFailure>();
    for (const script of graph.scripts.values()) {
      const result = parsed.get(script);
      if (isFailure(result)) failures.set(script, result);
      else if (result) modules.set(script, result);
    }
    const uses = yield* usesIn(flow, flow.contacts.filter(runs), mixed, givenUp);
    return { graph, running, modules, failures, uncallable, uses, gaps: gaps.filter(runs) };
  });
}

/** A query for what a format makes of some entry points' code. `summarise` may read other queries through `step`. */
export const codeQuery = <T>(
  read: CodeReader,
  summarise: (code: Code, files: PackageFiles) => Steps<T>,
): ((files: PackageFiles, entries: readonly string[]) => T) =>
  longQuery(function* (files: PackageFiles, entries: readonly string[]) {
    return yield* summarise(yield* step(() => read(files, entries)), files);
  });
