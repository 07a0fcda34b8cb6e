import type { Steps } from '../../engine/steps';
import type { MemberKey, Operation, OperationOf, Register } from '../../libraries/javascript/lowering/operations';
import type { Module } from '../../libraries/javascript/module';
import type { Api } from '../api';
import { exportsOf } from '../exports';
import type { Edge, ModuleGraph } from '../graph';
import { type Place, placeIn, type Script } from '../script';
import { ANY_TEXT, isWhollyUnknown, joined, type Text } from '../text';
import { callValue } from './calls';
import { escape, escapeValue, inspect } from './escapes';
import { Flow } from './flow';
import { MemberRead, store } from './members';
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
  const slot = flow.slotsOf(at.script);
  switch (operation.op) {
    case 'string':
      return {
        kind: 'text',
        prefix: operation.text,
        suffix: operation.text,
        isExact: true,
        literal: operation.isQuoted ? at : undefined,
      };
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

function member(flow: Flow, object: Slot, key: MemberKey, to: Slot, at: Place): void {
  if (typeof key === 'string') flow.network.each(object, new MemberRead(flow, key, at, to));
  else eachKey(flow, key, at, (each) => flow.network.each(object, new MemberRead(flow, each, at, to)));
}

function assign(flow: Flow, object: Slot, key: MemberKey, from: Slot, at: Place): void {
  escape(flow, from, at);
  eachKey(flow, key, at, (each) => flow.network.each(object, (value) => store(flow, value, each, from)));
}

function annotate({ network }: Flow, from: Slot, to: Slot): void {
  network.each(from, (value) => {
    if (value.kind === 'api' || (value.kind === 'object' && value.form === 'type')) network.add(to, value);
  });
}

function call(flow: Flow, { callee, args, hasSpread, to }: OperationOf<'call'>, at: Place): void {
  const { script } = at;
  const slot = flow.slotsOf(script);
  const made = {
    at,
    hasSpread,
    result: slot(to),
    args: args.map(({ start, end, value }) => ({ script, start, end, slot: slot(value) })),
  };
  flow.network.each(slot(callee), (value) => callValue(flow, value, made));
}

const compare = (flow: Flow, from: Slot, at: Place): void =>
  flow.network.each(from, (value) => inspect(flow, value, at));

/** A script, with what each of its operations looks up. */
interface Frame {
  readonly script: Script;
  readonly slot: (register: Register) => Slot;
  readonly edges: ReadonlyMap<string, Edge>;
}

function apply(flow: Flow, { script, slot, edges }: Frame, operation: Operation): void {
  const { network } = flow;
  if (operation.op === 'copy') return network.pipe(slot(operation.from), slot(operation.to));
  const at = placeIn(script, operation);
  switch (operation.op) {
    case 'import': {
      const edge = edges.get(operation.specifier);
      return network.add(slot(operation.to), edge ? flow.namespaceOf(edge) : UNKNOWN);
    }
    case 'annotate':
      return annotate(flow, slot(operation.from), slot(operation.to));
    case 'join':
      return join(flow, slot(operation.left), slot(operation.right), slot(operation.to), at);
    case 'member':
      return member(flow, slot(operation.object), operation.key, slot(operation.to), at);
    case 'store':
      return assign(flow, slot(operation.object), operation.key, slot(operation.from), at);
    case 'call':
      return call(flow, operation, at);
    case 'escape':
      return escape(flow, slot(operation.from), at);
    case 'compare':
      return compare(flow, slot(operation.from), at);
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
  let count = 0;
  for (const [script, { operations }] of modules) {
    const edges = new Map(graph.edgesOf(script).map((edge) => [edge.specifier, edge]));
    const frame = { script, slot: flow.slotsOf(script), edges };
    for (const operation of operations) {
      apply(flow, frame, operation);
      if (++count % OPERATIONS_A_STEP === 0) yield;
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
