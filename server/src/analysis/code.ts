import type { Related } from '../core/location';
import type { PackageFiles } from '../core/package-files';
import { longQuery } from '../engine/query';
import { step, type Steps, stepThrough } from '../engine/steps';
import type { Api } from './api';
import type { Flow } from './flow/flow';
import { interpret } from './flow/interpret';
import type { Slot } from './flow/network';
import type { Value } from './flow/values';
import { ModuleGraph } from './modules/graph';
import { isJson, type Language } from './modules/language';
import { locate, type Place, placeIn, type Script } from './modules/script';
import type { Register } from './parse/lowering/operations';
import { isFailure, type Module, type Parsed, type ParseFailure, succeeded } from './parse/module';
import { type ApiUse, usesIn } from './uses';

// Reads a package's code: finds its scripts, parses those that can matter, and follows their values.

// After so many rounds of finding that one more script matters, all are parsed.
const MAX_ROUNDS = 6;

/** Why something cannot be known. */
export interface Uncertainty extends Place {
  /** A phrase to put after the location: "does not parse". */
  readonly reason: string;
}

export interface Code {
  readonly graph: ModuleGraph;
  /** Of the scripts that were parsed. */
  readonly modules: ReadonlyMap<Script, Module>;
  readonly failures: ReadonlyMap<Script, ParseFailure>;
  readonly uses: readonly ApiUse[];
  /** The code that may use the API and was not read. */
  readonly gaps: readonly Uncertainty[];
  /** For each script, the registers of its exports that hold nothing which can be called. */
  readonly uncallable: ReadonlyMap<Script, ReadonlySet<Register>>;
}

export type CodeReader = (files: PackageFiles, entries: readonly string[], focus?: string) => Code;

const isData = (value: Value): boolean =>
  value.kind === 'text' || value.kind === 'scalar' || (value.kind === 'object' && value.form !== 'class');

function uncallableIn(flow: Flow): Code['uncallable'] {
  return new Map(
    Array.from(flow.modules, ([script, { exports }]) => {
      const registers = Array.from(exports.values(), ({ value }) => value);
      return [script, new Set(registers.filter((each) => flow.slot(script, each).values.every(isData)))];
    }),
  );
}

/** The scripts that an argument's value comes from, or that the API is handed to. */
function wantedBy(flow: Flow): Script[] {
  const slots = new Set<Slot>();
  for (const { argument } of flow.contacts) if (argument) slots.add(argument.slot);
  const wanted = [...flow.wanted];
  for (const slot of slots) {
    for (const value of slot.values) {
      if (value.kind === 'unparsed') wanted.push(value.script);
      if (value.kind === 'object') for (const member of value.members.values()) slots.add(member);
    }
  }
  return wanted;
}

function gapsIn(graph: ModuleGraph, parsed: ReadonlyMap<Script, Parsed>): Uncertainty[] {
  const unread = [...graph.running].flatMap((script) => {
    const result = parsed.get(script);
    if (isJson(script.path) || (parsed.has(script) ? succeeded(result) : script.isRead && !script.mayImportMore)) {
      return [];
    }
    const place = placeIn(script, isFailure(result) ? result : { start: 0, end: 0 });
    return { ...place, reason: isFailure(result) ? 'does not parse' : 'is not read' };
  });
  return [
    ...unread,
    ...graph.unfollowed.map((edge) => ({
      ...placeIn(edge.script, edge),
      reason: 'has an import that cannot be followed',
    })),
  ];
}

/** `focus` is a name whose every use is wanted, so that each script which spells it matters. */
export function codeReader(language: Language, api: Api): CodeReader {
  const graphFrom = longQuery((files: PackageFiles, entries: readonly string[]) =>
    ModuleGraph.read(files, entries, language, api.packages),
  );
  const codeFrom = longQuery(function* (files: PackageFiles, entries: readonly string[], focus: string): Steps<Code> {
    const graph = yield* step(() => graphFrom(files, entries));
    const all = [...graph.scripts.values()];
    const parsed = new Map<Script, Parsed>();
    let wanted = all.filter(
      ({ text, mayImportMore }) =>
        mayImportMore || (api.hint?.test(text) ?? true) || (focus !== '' && text.includes(focus)),
    );
    for (let round = 1; ; round++) {
      // Whatever imports a script may call its functions and use its constants.
      const fresh = [...graph.withImporters(round > MAX_ROUNDS ? all : wanted)].filter((script) => !parsed.has(script));
      yield* stepThrough(fresh, (script) => parsed.set(script, language.parse(files, script.path)));
      const modules = new Map<Script, Module>();
      for (const script of all) {
        const module = succeeded(parsed.get(script));
        if (module) modules.set(script, module);
      }
      const flow = yield* interpret(graph, modules, api);
      wanted = wantedBy(flow).filter((script) => !parsed.has(script));
      if (wanted.length > 0) continue;
      const failures = new Map(
        [...parsed].flatMap(([script, result]) => (isFailure(result) ? [[script, result] as const] : [])),
      );
      const uncallable = uncallableIn(flow);
      yield;
      return { graph, modules, failures, uncallable, gaps: gapsIn(graph, parsed), uses: yield* usesIn(flow) };
    }
  });
  return (files, entries, focus = '') => codeFrom(files, entries, focus);
}

export const toCause = ({ reason, ...place }: Uncertainty): Related => ({ ...locate(place), message: reason });

/** A query for what a format makes of some entry points' code. `summarise` may read other queries through `step`. */
export const codeQuery = <T>(
  read: CodeReader,
  summarise: (code: Code, files: PackageFiles) => Steps<T>,
): ((files: PackageFiles, entries: readonly string[]) => T) =>
  longQuery(function* (files: PackageFiles, entries: readonly string[]) {
    return yield* summarise(yield* step(() => read(files, entries)), files);
  });
