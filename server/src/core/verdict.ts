// All refusals are worded here. That keeps a message from saying that a host refuses what only its specification forbids.
import { capitalise } from '../base/wording';
import type { Format } from './format';
import type { Enforcer, Explanation } from './meaning';

export const enforcerOf = (format: Format, enforcer: Enforcer = format.enforcer): string =>
  enforcer === 'host' ? format.host : 'the specification';

/** What follows a fault and its comma. */
export const refusalBy = (format: Format, enforcer: Enforcer = format.enforcer): string =>
  enforcer === 'host' ? `so ${format.host} refuses it` : 'so it breaks the specification';

export function messageOf({ fault, outcome, advice }: Explanation, format: Format, enforcer?: Enforcer): string {
  return `${capitalise(fault)}, ${outcome ?? refusalBy(format, enforcer)}.${advice ? ` ${advice}` : ''}`;
}
