// Runs one analysis: parses scripts as values reach them, and keeps the work within its budget.
import { type Steps, stepThrough } from '../../engine/steps';
import type { Api } from '../api';
import type { ModuleGraph } from '../modules/graph';
import type { Place, Script } from '../modules/script';
import type { Module } from '../parse/module';
import { connectCall } from './calls';
import { escapeValue } from './escapes';
import { Flow } from './flow';
import { connectEntry, connectScript } from './modules';
import { holding, Slot } from './network';
import { Registers } from './registers';
import type { Value } from './values';

const TASKS_A_STEP = 1000;
// The unit is one task of the network. The budget grows with the parsed code, up to about 200 MB of memory.
const BASE_BUDGET = 100_000;
const BUDGET_PER_REGISTER = 20;
const MAX_BUDGET = 1_500_000;

function overflow(flow: Flow, value: Value): void {
  const [entry] = flow.graph.entries;
  const place = value.kind === 'object' ? value.place : value.kind === 'text' ? value.literal : undefined;
  const at = place ?? (entry && { script: entry, start: 0, end: 0 });
  if (at) escapeValue(flow, value, at);
}

function createContexts(flow: Flow, at: Place): void {
  const callee = holding(flow.libraryValue('react.createContext'));
  for (const [name, path] of flow.api.contexts ?? []) {
    const result = new Slot();
    connectCall(flow, { at, callee, args: [{ ...at, slot: holding(flow.apiAt(path)) }], result });
    flow.contexts.set(name, result);
  }
}

/** Works out where the values of the watched API may go and what its calls may be given, without running anything. */
export class Interpreter {
  readonly flow: Flow;
  /** The analysis was given up, so any slot may lack values. */
  isOverBudget = false;
  #budget = BASE_BUDGET;

  /** `parse` gives nothing for a script that cannot be parsed, and may throw a `Suspension`. */
  constructor(
    graph: ModuleGraph,
    api: Api,
    private readonly parse: (script: Script) => Module | undefined,
  ) {
    this.flow = new Flow(graph, api, overflow);
    const [entry] = graph.entries;
    if (entry) createContexts(this.flow, { script: entry, start: 0, end: 0 });
    for (const script of graph.entries) connectEntry(this.flow, script);
    for (const script of graph.scripts.values()) {
      if (api.hint?.test(script.text) ?? true) this.flow.load(script, () => undefined);
    }
  }

  /** It may be called again, after more has been asked for. */
  *settle(): Steps {
    const { network, unloaded } = this.flow;
    do {
      yield* stepThrough([...unloaded.keys()], (script) => this.#load(script));
      for (let count = 1; !this.isOverBudget && network.runTask(); count++) {
        this.isOverBudget = network.work > Math.min(this.#budget, MAX_BUDGET);
        if (count % TASKS_A_STEP === 0) yield;
      }
    } while (unloaded.size > 0 && !this.isOverBudget);
  }

  #load(script: Script): void {
    const { flow } = this;
    const module = this.parse(script);
    if (flow.loaded.has(script)) return;
    const loaded = module && new Registers(flow, script, module);
    flow.loaded.set(script, loaded);
    this.#budget += BUDGET_PER_REGISTER * (module?.program.aliases.length ?? 0);
    if (loaded) connectScript(flow, loaded);
    for (const task of flow.unloaded.get(script) ?? []) flow.network.later(task);
    flow.unloaded.delete(script);
  }
}
