import type { Steps } from '../../engine/steps';
import type { MemberKey, Operation, OperationOf, Register } from '../../libraries/javascript/lowering/operations';
import type { Module } from '../../libraries/javascript/module';
import type { Api } from '../api';
import { exportsOf } from '../exports';
import type { Edge, ModuleGraph } from '../graph';
import { type Place, placeIn, type Script } from '../script';
import { ANY_TEXT, exactly, isWhollyUnknown, joined, type Text } from '../text';
import { callValue } from './calls';
import { escape, escapeValue, inspect } from './escapes';
import { Flow } from './flow';
import { memberOf, store } from './members';
import type { Slot } from './network';
import { UNKNOWN, type Value } from './values';

// Joins a script's operations to the network.

const OPERATIONS_A_STEP = 2000;

function join(flow: Flow, left: Slot, right: Slot, to: Slot, at: Place): void {
  const { network } = flow;
  const seen: [Value[], Value[]] = [[], []];
  const asText = (value: Value): Text => (value.kind === 'text' ? value : ANY_TEXT);
  for (const side of [0, 1] as const) {
    network.each(side === 0 ? left : right, (value) => {
      inspect(flow, value, at);
      if (value.kind === 'unparsed') network.add(to, value);
      seen[side].push(value);
      for (const other of to.isFull ? [] : seen[side === 0 ? 1 : 0]) {
        const text = side === 0 ? joined(asText(value), asText(other)) : joined(asText(other), asText(value));
        network.add(to, isWhollyUnknown(text) ? UNKNOWN : { kind: 'text', ...text });
      }
    });
  }
}

/** Calls `use` for each key that a member may have, and with nothing for one that is not known. */
function eachKey(flow: Flow, key: MemberKey, at: Place, use: (key: string | undefined) => void): void {
  if (typeof key === 'string') return use(key);
  const used = new Set<string | undefined>();
  flow.network.each(flow.slot(at.script, key), (value) => {
    inspect(flow, value, at);
    const text = value.kind === 'text' && value.isExact ? value.prefix : undefined;
    if (used.size < used.add(text).size) use(text);
  });
}

function valueOf(flow: Flow, operation: OperationOf<'string' | 'object' | 'function' | 'global'>, at: Place): Value {
  const slot = (register: Register): Slot => flow.slot(at.script, register);
  switch (operation.op) {
    case 'string':
      return { kind: 'text', ...exactly(operation.text), literal: operation.isQuoted ? at : undefined };
    case 'object': {
      const members = new Map(Array.from(operation.members, ([key, register]) => [key, slot(register)]));
      return { kind: 'object', form: operation.form, place: at, members, spreads: operation.spreads.map(slot) };
    }
    case 'function':
      return { kind: 'function', parameters: operation.parameters.map(slot), result: slot(operation.result) };
    case 'global':
      return flow.global(operation.name);
  }
}

function apply(flow: Flow, script: Script, operation: Operation, edges: ReadonlyMap<string, Edge>): void {
  const { network } = flow;
  const at = placeIn(script, operation);
  const slot = (register: Register): Slot => flow.slot(script, register);
  switch (operation.op) {
    case 'import': {
      const edge = edges.get(operation.specifier);
      return network.add(slot(operation.to), edge ? flow.namespaceOf(edge) : UNKNOWN);
    }
    case 'copy':
      return network.pipe(slot(operation.from), slot(operation.to));
    case 'annotate':
      return network.each(slot(operation.from), (value) => {
        if (value.kind === 'api' || (value.kind === 'object' && value.form === 'type')) {
          network.add(slot(operation.to), value);
        }
      });
    case 'join':
      return join(flow, slot(operation.left), slot(operation.right), slot(operation.to), at);
    case 'member':
      return eachKey(flow, operation.key, at, (key) =>
        network.each(slot(operation.object), (value) =>
          network.pipe(memberOf(flow, value, key, at), slot(operation.to)),
        ),
      );
    case 'store':
      escape(flow, slot(operation.from), at);
      return eachKey(flow, operation.key, at, (key) =>
        network.each(slot(operation.object), (value) => store(flow, value, key, slot(operation.from))),
      );
    case 'call': {
      const args = operation.args.map((each) => ({ ...placeIn(script, each), slot: slot(each.value) }));
      const call = { at, args, hasSpread: operation.hasSpread, result: slot(operation.to) };
      return network.each(slot(operation.callee), (callee) => callValue(flow, callee, call));
    }
    case 'escape':
      return escape(flow, slot(operation.from), at);
    case 'compare':
      return network.each(slot(operation.from), (value) => inspect(flow, value, at));
    default:
      return network.add(slot(operation.to), valueOf(flow, operation, at));
  }
}

/** Works out where the values of some modules may go, without running them. */
export function* interpret(graph: ModuleGraph, modules: ReadonlyMap<Script, Module>, api: Api): Steps<Flow> {
  const starts = graph.entries.map((script) => placeIn(script, { start: 0, end: 0 }));
  const flow = new Flow(graph, modules, api, (own, value) => {
    if (starts[0]) escapeValue(own, value, starts[0]);
  });
  for (const [script, { operations }] of modules) {
    const edges = new Map(graph.edgesOf(script).map((edge) => [edge.specifier, edge]));
    for (const [index, operation] of operations.entries()) {
      apply(flow, script, operation, edges);
      if (index % OPERATIONS_A_STEP === 0) yield;
    }
  }
  // The host calls what the entry points export.
  for (const at of starts) {
    for (const { script, value } of exportsOf(graph, modules, at.script).values()) {
      flow.network.each(flow.slot(script, value), (each) => {
        if (each.kind === 'function') escapeValue(flow, each, at);
      });
    }
  }
  yield* flow.network.settle();
  return flow;
}
