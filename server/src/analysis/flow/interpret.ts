import type { Steps } from '../../engine/steps';
import type { Api } from '../api';
import { exportsOf } from '../modules/exports';
import type { Edge, ModuleGraph } from '../modules/graph';
import { type Place, placeIn, type Script } from '../modules/script';
import type { MemberKey, OperationOf } from '../parse/lowering/operations';
import type { Setup } from '../parse/lowering/program';
import type { Module } from '../parse/module';
import { ANY_TEXT, isWhollyUnknown, joined, type Text } from '../text';
import { escape, escapeValue, inspect } from './escapes';
import { Flow } from './flow';
import { readMember, store } from './members';
import type { Slot } from './network';
import { react } from './reactions';
import type { Registers } from './registers';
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

function valueOf(frame: Registers, operation: OperationOf<'string' | 'object' | 'function' | 'global'>): Value {
  const { flow, script, slot } = frame;
  switch (operation.op) {
    case 'string':
      return {
        kind: 'text',
        prefix: operation.text,
        suffix: operation.text,
        isExact: true,
        literal: operation.isQuoted ? placeIn(script, operation) : undefined,
      };
    case 'object': {
      const members = new Map<string, Slot>();
      for (const [key, register] of operation.members) members.set(key, slot(register));
      return {
        kind: 'object',
        form: operation.form,
        place: placeIn(script, operation),
        members,
        spreads: operation.spreads.map(slot),
      };
    }
    case 'function':
      return { kind: 'function', frame, parameters: operation.parameters, result: operation.result };
    case 'global':
      return flow.global(operation.name);
  }
}

function member(flow: Flow, object: Slot, key: MemberKey, to: Slot, at: Place): void {
  eachKey(flow, key, at, (each) => flow.network.each(object, (value) => readMember(flow, value, each, to, at)));
}

function assign(flow: Flow, object: Slot, key: MemberKey, from: Slot, at: Place): void {
  escape(flow, from, at);
  eachKey(flow, key, at, (each) => flow.network.each(object, (value) => store(flow, value, each, from)));
}

function setUp(frame: Registers, edges: ReadonlyMap<string, Edge>, operation: Setup): void {
  const { flow, script, slot } = frame;
  const { network } = flow;

  switch (operation.op) {
    case 'import': {
      const edge = edges.get(operation.specifier);
      return network.add(slot(operation.to), edge ? flow.namespaceOf(edge) : UNKNOWN);
    }
    case 'join':
      return join(flow, slot(operation.left), slot(operation.right), slot(operation.to), placeIn(script, operation));
    case 'member':
      return member(flow, slot(operation.object), operation.key, slot(operation.to), placeIn(script, operation));
    case 'store':
      return assign(flow, slot(operation.object), operation.key, slot(operation.from), placeIn(script, operation));
    default:
      return network.add(slot(operation.to), valueOf(frame, operation));
  }
}

/** Works out where the values of some modules may go, without running them. */
export function* interpret(graph: ModuleGraph, modules: ReadonlyMap<Script, Module>, api: Api): Steps<Flow> {
  const starts = graph.entries.map((script) => placeIn(script, { start: 0, end: 0 }));
  const overflow = (own: Flow, value: Value): void => starts[0] && escapeValue(own, value, starts[0]);
  const flow = new Flow(graph, modules, api, { react, overflow });
  for (const frame of flow.frames.values()) {
    const edges = new Map(graph.edgesOf(frame.script).map((edge) => [edge.specifier, edge]));
    const { setup } = frame.program;
    for (let start = 0; start < setup.length; start += OPERATIONS_A_STEP) {
      setup.slice(start, start + OPERATIONS_A_STEP).forEach((operation) => setUp(frame, edges, operation));
      yield;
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
