// Reading and writing a value's members. A key that is `undefined` stands for any.
import { getOrCreate } from '../../base/collections';
import { COMPUTED } from '../api';
import type { Place } from '../modules/script';
import { escapeSlot, escapeValue, inspect } from './escapes';
import type { Flow } from './flow';
import { isInLibrary } from './library';
import { isHolder } from './library/holders';
import { GLOBAL_OBJECT } from './library/javascript';
import { Slot } from './network';
import {
  type ApiValue,
  FROM_HOLDER,
  isCallable,
  type LibraryValue,
  type ObjectValue,
  UNKNOWN,
  type Value,
} from './values';

/** The method of that name which the language gives to such a value, if the library describes one. */
function methodOf(flow: Flow, receiver: Value, key: string): Value | undefined {
  const isList = receiver.kind === 'object' && receiver.form === 'array';
  // `await` is ignored, so a value also stands for a promise of it.
  const owners = [...(isList ? ['Array'] : []), ...(isCallable(receiver) ? ['Function'] : []), 'Promise'];
  const name = owners.map((owner) => `${owner}#${key}`).find(isInLibrary);
  if (name === undefined) return undefined;
  const method: Value = { kind: 'library', name, receiver };
  flow.network.whenTracked(receiver, () => flow.network.track(method));
  return method;
}

function fillFromPrototype(flow: Flow, object: ObjectValue, key: string, to: Slot, at: Place): void {
  const { network } = flow;
  const { form } = object;
  const method = methodOf(flow, object, key);
  if (method) network.add(to, method);
  else if (form === 'class' && key === 'prototype') network.add(to, object);
  else if (form === 'array' && /^\d+$/.test(key)) network.pipe(memberOf(flow, object, undefined, at), to);
  else if (
    form === 'array' ||
    (form === 'function' && (key === 'prototype' || key in Function.prototype)) ||
    (form !== 'class' && key in Object.prototype)
  ) {
    // A method of a list that the library does not describe may do anything with it.
    if (form === 'array' && key !== 'length') escapeValue(flow, object, at);
    network.add(to, UNKNOWN);
  }
}

function fillFromObject(flow: Flow, object: ObjectValue, key: string | undefined, to: Slot, at: Place): void {
  const { network } = flow;
  const { form, members, spreads, stores, fillMember } = object;
  if (fillMember) return key === 'then' ? fillFromPrototype(flow, object, key, to, at) : fillMember(key, to);
  const own = key === undefined ? undefined : members.get(key);
  // Assignments to the member can only be found by following the object forwards.
  network.whenNeeded(to, () => network.track(object));
  network.each(stores, (store) => {
    const isThisMember = key === undefined || store.key === undefined || store.key === key;
    if (isThisMember && !(own && store.isForeign)) network.pipe(store.from, to);
  });
  if (own) return network.pipe(own, to);
  if (key === undefined) for (const slot of members.values()) network.pipe(slot, to);
  // Many objects may spread one variable, and then share one read of it.
  for (const spread of spreads) {
    network.pipe(
      cachedRead(flow, spread, key, (slot) => read(flow, spread, key, slot, at)),
      to,
    );
  }
  if (key !== undefined && form !== 'type') fillFromPrototype(flow, object, key, to, at);
}

function memberOfApi(flow: Flow, value: ApiValue, key: string | undefined): Value {
  if (key === undefined) return value.isByShape ? UNKNOWN : flow.apiAt([...value.path, COMPUTED]);
  if (key === 'default' && value.path.length === 0) return value;
  return methodOf(flow, value, key) ?? flow.apiAt([...value.path, key], value.isByShape);
}

function memberOfLibrary(flow: Flow, { name }: LibraryValue, key: string | undefined): Value | undefined {
  if (key === undefined) return undefined;
  if (name === GLOBAL_OBJECT) return flow.global(key);
  return isInLibrary(`${name}.${key}`)
    ? flow.libraryValue(`${name}.${key}`)
    : key === 'default'
      ? flow.libraryValue(name)
      : isHolder(name)
        ? FROM_HOLDER
        : undefined;
}

function fill(flow: Flow, value: Value, key: string | undefined, to: Slot, at: Place): void {
  if (value.kind === 'object') return fillFromObject(flow, value, key, to, at);
  if (value.kind === 'unknown') return flow.network.add(to, value);
  const context = value.kind === 'api' && value.path.length === 0 ? flow.contexts.get(key ?? '') : undefined;
  if (context) return flow.network.pipe(context, to);
  if (value.kind === 'api') return flow.network.add(to, memberOfApi(flow, value, key));
  const member =
    (value.kind === 'library' ? memberOfLibrary(flow, value, key) : undefined) ??
    (key === undefined ? undefined : methodOf(flow, value, key));
  if (!member && value.kind === 'text') {
    inspect(flow, value, at);
    flow.dissected.add(value);
  }
  flow.network.add(to, member ?? UNKNOWN);
}

function cachedRead(flow: Flow, owner: Value | Slot, key: string | undefined, fillSlot: (slot: Slot) => void): Slot {
  const reads = getOrCreate(flow.reads, owner, () => new Map<typeof key, Slot>());
  return getOrCreate(reads, key, () => {
    const slot = new Slot();
    flow.network.later(() => fillSlot(slot));
    return slot;
  });
}

export const memberOf = (flow: Flow, value: Value, key: string | undefined, at: Place): Slot =>
  cachedRead(flow, value, key, (slot) => fill(flow, value, key, slot, at));

/** `to` may hold that member of whatever `object` holds. */
export function read(flow: Flow, object: Slot, key: string | undefined, to: Slot, at: Place): void {
  const { network } = flow;
  network.whenNeeded(to, () => network.need(object));
  network.each(object, (value) => network.pipe(memberOf(flow, value, key, at), to));
}

export function write(flow: Flow, object: Slot, key: string | undefined, from: Slot, at: Place): void {
  const { network } = flow;
  network.eachTracked(from, () => network.need(object));
  network.each(object, (value) => {
    if (value.kind !== 'object' || value.form === 'module') escapeSlot(flow, from, at, value, key);
    else if (value.form !== 'type') network.append(value.stores, { key, from });
  });
}
