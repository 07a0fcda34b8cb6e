import { placeIn } from '../modules/script';
import { CALL } from '../parse/lowering/operations';
import { applyModel } from './apply-model';
import { escapeSlot, givenBackBy } from './escapes';
import type { Flow } from './flow';
import { modelOf } from './library';
import { memberOf } from './members';
import { holding, Slot } from './network';
import { type ApiValue, type Call, type Callable, FROM_HOLDER, UNKNOWN, type Value } from './values';

// How deep an object argument, such as a plugin's options, is worked out.
export const MAX_ARGUMENT_DEPTH = 3;

/** The call may return what its selector returns. It may also return anything that came from a state library. */
function passBack({ network }: Flow, argument: Slot, result: Slot): void {
  network.pipe(argument, result, (value) => value === FROM_HOLDER);
  network.eachTracked(argument, (value) => {
    for (const output of (value.kind === 'object' && value.callable?.outputs) || []) {
      network.pipe(output, result, (each) => each.kind === 'api' && each.isByShape === true);
    }
  });
}

function callUnknown(flow: Flow, callee: Value, { args, result }: Call): void {
  for (const argument of args) {
    escapeSlot(flow, argument.slot, argument, callee);
    flow.network.each(argument.slot, (value) => value.kind === 'text' && flow.dissected.add(value));
    if (flow.isApiHeld) passBack(flow, argument.slot, result);
  }
  flow.network.add(result, givenBackBy(callee));
}

/** One of the app's own functions. All its calls share its parameters and its result. */
export function functionWith(flow: Flow, parameters: readonly Slot[], result: Slot, hasRest: boolean): Callable {
  const { network, callCounts } = flow;
  const callable: Callable = {
    inputs: parameters,
    outputs: [result],
    invoke({ args, hasSpread, isNew, result: to }) {
      callCounts.set(callable, (callCounts.get(callable) ?? 0) + 1);
      for (const [index, argument] of args.entries()) {
        const parameter = parameters[index];
        if (parameter) network.pipe(argument.slot, parameter);
        else if (hasRest) escapeSlot(flow, argument.slot, argument);
      }
      for (const parameter of hasSpread ? parameters.slice(args.length) : []) network.add(parameter, UNKNOWN);
      network.pipe(result, to);
      // An instance of it gets the members of `this` and of the prototype. The analysis follows neither.
      if (isNew) network.add(to, UNKNOWN);
    },
  };
  return callable;
}

/** Asks for every value that an argument may have, and for every other use of its strings and objects. */
function examine(flow: Flow, slot: Slot, depth: number, seen: Set<Value>): void {
  flow.network.need(slot);
  flow.network.each(slot, (value) => {
    if (seen.has(value)) return;
    seen.add(value);
    flow.network.track(value);
    if (value.kind !== 'object' || depth === MAX_ARGUMENT_DEPTH) return;
    for (const member of value.members.values()) examine(flow, member, depth + 1, seen);
  });
}

function callApi(flow: Flow, { path, isByShape }: ApiValue, call: Call): void {
  const { at, args, result } = call;
  const isRead = flow.api.purposeOf(path) !== undefined;
  const argument = isRead ? (args[0] ?? { ...at, slot: holding(UNKNOWN) }) : undefined;
  if (argument) examine(flow, argument.slot, 0, new Set());
  flow.contacts.push({ ...placeIn(at.script, at), path, how: 'called', call, argument, isByShape });
  for (const each of args.slice(Number(isRead))) escapeSlot(flow, each.slot, each);
  flow.network.add(result, flow.apiAt([...path, CALL]));
}

function callValue(flow: Flow, callee: Value, call: Call): void {
  if (callee.kind === 'api') return callApi(flow, callee, call);
  if (callee.kind === 'library') {
    const model = modelOf(callee.name);
    return model ? applyModel(flow, model, call, connectCall, callee.receiver) : callUnknown(flow, callee, call);
  }
  if (callee.kind !== 'object') return callUnknown(flow, callee, call);
  if (callee.callable) return callee.callable.invoke(call);
  if (callee.form !== 'class') return;
  flow.network.add(call.result, callee);
  const constructor = memberOf(flow, callee, 'constructor', call.at);
  connectCall(flow, { ...call, callee: constructor, isNew: false, result: new Slot() });
}

/** The callee is worked out only if the result is needed, or if it is given a tracked value. */
export function connectCall(flow: Flow, call: Call): void {
  const { network } = flow;
  const needCallee = (): void => network.need(call.callee);
  network.whenNeeded(call.result, needCallee);
  for (const { slot } of call.args) network.eachTracked(slot, needCallee);
  network.each(call.callee, (callee) => callValue(flow, callee, call));
}
