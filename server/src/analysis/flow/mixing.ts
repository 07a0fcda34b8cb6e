// All calls of a function share its result, so a helper such as `(a) => ({ a })` seems to give each caller what any has
// passed in. Where that happens to the API, a call that may also be of something else is no sure use of it.
import type { Steps } from '../../engine/steps';
import type { Contact } from './flow';
import { Interpreter } from './interpret';
import { Slot } from './network';
import type { Callable } from './values';

function holdsApi(slot: Slot): boolean {
  const slots = new Set([slot]);
  for (const { items } of slots) {
    for (const value of items) {
      if (value.kind === 'api' && !value.isByShape) return true;
      if (value.kind === 'object') for (const part of [...value.members.values(), ...value.spreads]) slots.add(part);
    }
  }
  return false;
}

/** The calls of the API that may in truth be of something else. */
export function* findMixedCalls(interpreter: Interpreter): Steps<Set<Contact>> {
  const { callCounts, contacts, network } = interpreter.flow;
  const isMixer = ([{ inputs, outputs }, calls]: [Callable, number]): boolean =>
    calls > 1 && inputs.some(holdsApi) && outputs.some(holdsApi);
  if (![...callCounts].some(isMixer)) return new Set();
  for (const { call } of contacts) if (call) network.need(call.callee);
  yield* interpreter.settle();
  return new Set(
    contacts.filter(({ call, isByShape }) => !isByShape && call?.callee.items.some(({ kind }) => kind !== 'api')),
  );
}
