import type { Place } from '../modules/script';
import { CALL, type ObjectForm } from '../parse/lowering/operations';
import { BUILT_IN_FUNCTIONS } from './built-ins';
import { escape } from './escapes';
import type { Flow } from './flow';
import { memberOf } from './members';
import { holding, Slot } from './network';
import { type ApiValue, type BuiltIn, type FunctionValue, UNKNOWN, type Value } from './values';

export interface Call {
  /** Of the callee. */
  readonly at: Place;
  readonly args: readonly (Place & { readonly slot: Slot })[];
  /** Any arguments may follow. */
  readonly hasSpread: boolean;
  readonly result: Slot;
}

function callUnknown(flow: Flow, { args, result }: Call, callee: Value = UNKNOWN): void {
  const into = callee.kind === 'unparsed' ? callee.script : undefined;
  for (const argument of args) escape(flow, argument.slot, argument, into);
  flow.network.add(result, into ? callee : UNKNOWN);
}

function callFunction(flow: Flow, { frame, parameters, result }: FunctionValue, call: Call): void {
  const { network } = flow;
  for (const [index, argument] of call.args.entries()) {
    const parameter = parameters[index];
    if (parameter !== undefined) network.pipe(argument.slot, frame.slot(parameter));
    else escape(flow, argument.slot, argument);
  }
  for (const parameter of call.hasSpread ? parameters.slice(call.args.length) : []) {
    network.add(frame.slot(parameter), UNKNOWN);
  }
  network.pipe(frame.slot(result), call.result);
}

function callApi(flow: Flow, callee: ApiValue, { at, args, result }: Call): void {
  const { path, purpose } = callee;
  const isRead = purpose !== undefined;
  const argument = isRead
    ? (args[0] ?? { script: at.script, start: at.start, end: at.end, slot: holding(UNKNOWN) })
    : undefined;
  flow.contacts.push({ script: at.script, start: at.start, end: at.end, path, how: 'called', argument });
  for (const each of args.slice(Number(isRead))) escape(flow, each.slot, each);
  flow.network.add(result, flow.apiBelow(callee, CALL));
}

function callBuiltIn(flow: Flow, { name, receiver }: BuiltIn, call: Call): void {
  const { network } = flow;
  const { at, result } = call;
  const [first] = call.args;
  if (!first) return callUnknown(flow, call);
  const invoke = (callee: Value, args: Call['args'], to: Slot): void =>
    callValue(flow, callee, { at, args, hasSpread: true, result: to });
  const part = new Slot();
  const giveObject = (form: ObjectForm, key: string): void =>
    network.add(result, { kind: 'object', form, place: at, members: new Map([[key, part]]), spreads: [] });
  if (receiver) {
    network.each(first.slot, (callback) =>
      invoke(callback, [{ ...at, slot: memberOf(flow, receiver, undefined, at) }], part),
    );
    return giveObject('array', '?');
  }
  switch (BUILT_IN_FUNCTIONS.get(name)) {
    case 'itself':
      return network.pipe(first.slot, result);
    case 'its result':
      return network.each(first.slot, (callback) => invoke(callback, [], result));
    case 'its values':
      network.each(first.slot, (value) => network.pipe(memberOf(flow, value, undefined, at), part));
      return giveObject('array', '?');
    case 'a ref':
      network.pipe(first.slot, part);
      return giveObject('object', 'current');
    case 'a state':
      network.add(part, UNKNOWN);
      network.each(first.slot, (value) =>
        value.kind === 'function' ? invoke(value, [], part) : network.add(part, value),
      );
      return network.add(result, {
        kind: 'object',
        form: 'object',
        place: at,
        members: new Map([['0', part]]),
        spreads: [],
      });
    default:
      return callUnknown(flow, call);
  }
}

export function callValue(flow: Flow, callee: Value, call: Call): void {
  const { network } = flow;
  if (callee.kind === 'function') return callFunction(flow, callee, call);
  if (callee.kind === 'api') return callApi(flow, callee, call);
  if (callee.kind === 'built-in') return callBuiltIn(flow, callee, call);
  if (callee.kind !== 'object') return callUnknown(flow, call, callee);
  if (callee.form === 'type') return;
  network.add(call.result, callee);
  network.each(memberOf(flow, callee, 'constructor', call.at), (each) =>
    each.kind === 'function'
      ? callFunction(flow, each, { ...call, result: new Slot() })
      : callUnknown(flow, { ...call, result: new Slot() }),
  );
}
