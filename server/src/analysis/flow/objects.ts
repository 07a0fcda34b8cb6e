import { Flow } from './flow';
import { Stream } from './network';
import type { ObjectValue } from './values';

type Parts = Pick<ObjectValue, 'form' | 'place'> & Partial<Omit<ObjectValue, 'kind' | 'stores'>>;

/** An object is tracked once it holds a tracked value, and a function once its callers have to be found. */
export function createObject({ network }: Flow, parts: Parts): ObjectValue {
  const object: ObjectValue = { kind: 'object', members: new Map(), spreads: [], stores: new Stream(), ...parts };
  const { members, spreads, stores, callable, self } = object;
  const track = (): void => network.track(object);
  for (const slot of [...members.values(), ...spreads, ...(callable?.outputs ?? [])]) network.eachTracked(slot, track);
  for (const slot of [...(callable?.inputs ?? []), ...(self ? [self] : [])]) network.whenNeeded(slot, track);
  network.each(stores, ({ from }) => network.eachTracked(from, track));
  return object;
}
