// What each operation of a script does, in terms of slots.
import { type Place, placeIn } from '../modules/script';
import type { Operation, OperationOf, Register } from '../parse/lowering/operations';
import { ANY_TEXT, exactly, isWhollyUnknown, joined, type Text } from '../text';
import { connectCall, functionWith } from './calls';
import { escapeSlot, escapeValue, inspect } from './escapes';
import { Flow, type LoadedScript } from './flow';
import { read, write } from './members';
import { namespaceOf } from './modules';
import { holding, Slot } from './network';
import { createObject } from './objects';
import { type ObjectValue, UNKNOWN, type Value } from './values';

function join(flow: Flow, sides: readonly [Slot, Slot], to: Slot, at: Place): void {
  const { network } = flow;
  const asText = (value: Value): Text => (value.kind === 'text' ? value : ANY_TEXT);
  const [left, right] = sides;
  for (const side of sides) network.each(side, (value) => inspect(flow, value, at));
  network.whenNeeded(to, () => {
    for (const side of sides) network.need(side);
    network.each(left, (first) => {
      if (to.isFull) return;
      network.each(right, (second) => {
        const text = joined(asText(first), asText(second));
        network.add(to, isWhollyUnknown(text) ? UNKNOWN : { kind: 'text', ...text });
      });
    });
  });
}

/** Calls `use` for each key that a member may have, and with nothing for one that is not known. */
function eachKey(flow: Flow, key: string | Slot, at: Place, use: (key: string | undefined) => void): void {
  if (typeof key === 'string') return use(key);
  const used = new Set<string | undefined>();
  flow.network.need(key);
  flow.network.each(key, (value) => {
    inspect(flow, value, at);
    const text = value.kind === 'text' && value.isExact ? value.prefix : undefined;
    if (used.size < used.add(text).size) use(text);
  });
}

/** A library's class is modelled as a function that takes a subclass and returns its base. */
function inherit(flow: Flow, subclass: ObjectValue, superclass: Value, base: Slot): void {
  const { network } = flow;
  const at = subclass.place;
  if (superclass.kind === 'library') {
    return connectCall(flow, {
      at,
      callee: holding(superclass),
      args: [{ ...at, slot: holding(subclass) }],
      result: base,
    });
  }
  network.add(base, superclass);
  if (superclass.kind === 'object' && superclass.self && subclass.self) network.pipe(subclass.self, superclass.self);
  else escapeValue(flow, subclass, at, superclass);
}

const slotsOf = (members: ReadonlyMap<string, Register>, { slot }: LoadedScript): Map<string, Slot> =>
  new Map(Array.from(members, ([key, register]) => [key, slot(register)]));

function createClass(flow: Flow, loaded: LoadedScript, operation: OperationOf<'class'>, place: Place): Value {
  const { network } = flow;
  const { slot } = loaded;
  const [self, base, superclass] = [slot(operation.self), slot(operation.base), slot(operation.superclass)];
  const spreads = [...operation.spreads.map(slot), base];
  const value = createObject(flow, {
    form: 'class',
    place,
    members: slotsOf(operation.members, loaded),
    spreads,
    self,
  });
  network.add(self, value);
  network.need(superclass);
  network.each(superclass, (each) => inherit(flow, value, each, base));
  return value;
}

function valueOf(
  flow: Flow,
  loaded: LoadedScript,
  operation: OperationOf<'string' | 'object' | 'class' | 'function' | 'global' | 'import'>,
  place: Place,
): Value {
  const { slot, script } = loaded;
  switch (operation.op) {
    case 'string':
      return { kind: 'text', ...exactly(operation.text), literal: operation.isQuoted ? place : undefined };
    case 'object':
      return createObject(flow, {
        form: operation.form,
        place,
        members: slotsOf(operation.members, loaded),
        spreads: operation.spreads.map(slot),
      });
    case 'class':
      return createClass(flow, loaded, operation, place);
    case 'function': {
      const callable = functionWith(flow, operation.parameters.map(slot), slot(operation.result), operation.hasRest);
      return createObject(flow, { form: 'function', place, callable });
    }
    case 'global':
      return flow.global(operation.name);
    case 'import': {
      const edge = flow.graph.edgesOf(script).find(({ specifier }) => specifier === operation.specifier);
      return edge ? namespaceOf(flow, edge) : UNKNOWN;
    }
  }
}

const isTypeOfInterest = (value: Value): boolean =>
  value.kind === 'api' || (value.kind === 'object' && value.form === 'type');

export function connectOperation(flow: Flow, loaded: LoadedScript, operation: Operation): void {
  const { network } = flow;
  const { script, slot } = loaded;
  const at = placeIn(script, operation);
  const keyOf = ({ key }: OperationOf<'member' | 'store'>): string | Slot =>
    typeof key === 'string' ? key : slot(key);
  switch (operation.op) {
    case 'copy':
      return network.pipe(slot(operation.from), slot(operation.to));
    case 'annotate':
      return network.eachTracked(
        slot(operation.from),
        (type) => isTypeOfInterest(type) && network.add(slot(operation.to), type),
      );
    case 'join':
      return join(flow, [slot(operation.left), slot(operation.right)], slot(operation.to), at);
    case 'member':
      return eachKey(flow, keyOf(operation), at, (key) =>
        read(flow, slot(operation.object), key, slot(operation.to), at),
      );
    case 'store':
      return eachKey(flow, keyOf(operation), at, (key) =>
        write(flow, slot(operation.object), key, slot(operation.from), at),
      );
    case 'call': {
      const { hasSpread, isNew } = operation;
      const args = operation.args.map((each) => ({ ...placeIn(script, each), slot: slot(each.value) }));
      return connectCall(flow, {
        at,
        callee: slot(operation.callee),
        args,
        hasSpread,
        isNew,
        result: slot(operation.to),
      });
    }
    case 'escape':
      return escapeSlot(flow, slot(operation.from), at);
    case 'compare':
      return network.each(slot(operation.from), (value) => {
        inspect(flow, value, at);
        flow.compared.add(value);
      });
    default:
      return network.add(slot(operation.to), valueOf(flow, loaded, operation, at));
  }
}
