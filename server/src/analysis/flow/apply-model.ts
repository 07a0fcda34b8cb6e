// A value of the API is usually the API's main object, which is not a function.
import { Flow } from './flow';
import type { CallKit, Members, Model } from './library/model';
import { read, write } from './members';
import { holding, Slot } from './network';
import { createObject } from './objects';
import { type Call, isCallable, type ObjectValue, UNKNOWN, type Value } from './values';

const isFunction = (value: Value): boolean => value.kind !== 'api' && isCallable(value);

/** Connects one call of a function that has a model. `connectCall` is passed in to avoid a circular import. */
export function applyModel(
  flow: Flow,
  model: Model,
  { at, args, hasSpread, result }: Call,
  connectCall: (flow: Flow, call: Call) => void,
  receiver?: Value,
): void {
  const { network } = flow;
  const filled = (fill: (slot: Slot) => void): Slot => {
    const slot = new Slot();
    fill(slot);
    return slot;
  };
  const only = (from: Slot, keeps: (value: Value) => boolean): Slot => filled((to) => network.pipe(from, to, keeps));
  const create = (form: ObjectValue['form'], members: Members, more: Partial<ObjectValue> = {}): Slot =>
    holding(createObject(flow, { form, place: at, members: new Map(Object.entries(members)), ...more }));

  const kit: CallKit = {
    args: args.map(({ slot }) => slot),
    receiver: holding(receiver ?? UNKNOWN),
    unknown: holding(UNKNOWN),
    arg: (index) => args[index]?.slot ?? (hasSpread ? kit.unknown : new Slot()),
    union: (...sources) => filled((to) => sources.forEach((from) => network.pipe(from, to))),
    assign(variable, from) {
      network.pipe(from, variable);
    },
    read: (object, key) => filled((to) => read(flow, object, key, to, at)),
    write(object, key, from) {
      write(flow, object, key, from, at);
    },
    call: (callee, ...slots) =>
      filled((to) => connectCall(flow, { at, callee, args: slots.map((slot) => ({ ...at, slot })), result: to })),
    data: (slot) => only(slot, (value) => !isFunction(value)),
    valueOrResult: (argument, ...slots) =>
      kit.union(kit.data(argument), kit.call(only(argument, isFunction), ...slots)),

    object: (members, spreads = []) => create('object', members, { spreads }),
    list: (...items) => create('array', Object.fromEntries(items.map((item, index) => [`?${index}`, item]))),
    closure: ({ reads = [], writes = [] }, inner, members = {}) =>
      create('function', members, {
        callable: { inputs: writes, outputs: reads, invoke: (call) => applyModel(flow, inner, call, connectCall) },
      }),
  };
  network.pipe(model(kit) ?? kit.unknown, result);
}
