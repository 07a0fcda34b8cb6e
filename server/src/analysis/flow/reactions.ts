// What an operation does with one value of the register that it reads.

import { placeIn } from '../modules/script';
import type { OperationOf } from '../parse/lowering/operations';
import type { Reaction } from '../parse/lowering/program';
import { callValue } from './calls';
import { escapeValue, inspect } from './escapes';
import { readMember } from './members';
import type { Registers } from './registers';
import type { Value } from './values';

function call({ flow, script, slot }: Registers, operation: OperationOf<'call'>, callee: Value): void {
  const args = operation.args.map(({ start, end, value }) => ({ script, start, end, slot: slot(value) }));
  callValue(flow, callee, {
    at: placeIn(script, operation),
    args,
    hasSpread: operation.hasSpread,
    result: slot(operation.to),
  });
}

const isTypeOfInterest = (value: Value): boolean =>
  value.kind === 'api' || (value.kind === 'object' && value.form === 'type');

export function react(frame: Registers, reaction: Reaction, value: Value): void {
  const { flow, script, slot } = frame;
  switch (reaction.op) {
    case 'copy':
      return flow.network.add(slot(reaction.to), value);
    case 'annotate':
      return isTypeOfInterest(value) ? flow.network.add(slot(reaction.to), value) : undefined;
    case 'member':
      return readMember(flow, value, reaction.key, slot(reaction.to), placeIn(script, reaction));
    case 'call':
      return call(frame, reaction, value);
    case 'escape':
      return escapeValue(flow, value, placeIn(script, reaction));
    case 'compare':
      return inspect(flow, value, placeIn(script, reaction));
  }
}
