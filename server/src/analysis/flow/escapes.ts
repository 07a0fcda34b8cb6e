import { isOneOf } from '../api';
import { type Place, placeIn } from '../modules/script';
import { Flow } from './flow';
import { holding, Slot } from './network';
import { type ApiValue, FROM_HOLDER, type ObjectValue, UNKNOWN, type UnknownValue, type Value } from './values';

// A value escapes where it goes to code that is not followed. That code may then call it, keep it or read any part of it.

/** A string that is compared, joined or used as a key has a second use, so a rename must not change it unasked. */
export function inspect(flow: Flow, value: Value, at: Place): void {
  if (value.kind === 'text' && !flow.escaped.has(value)) flow.escaped.set(value, at);
}

/** The result of calling or reading `value`, where that leads into code that is not followed. */
export const givenBackBy = (value: Value | undefined): UnknownValue => (value === FROM_HOLDER ? FROM_HOLDER : UNKNOWN);

/**
 * Whether its calls can still be recognised by name. That holds for the API's main object, and for a service that
 * keeps its name.
 */
function keepsShape({ api: { shape } }: Flow, { path }: ApiValue, key: string | undefined): boolean {
  return shape !== undefined && isOneOf([shape.owner, [...shape.owner, key ?? '']], path);
}

/** `receiver` is the value that stands for that code. `key` is the member that held the escaping value. */
export function escapeValue(flow: Flow, value: Value, at: Place, receiver?: Value, key?: string): void {
  const { network } = flow;
  const isHeld = receiver === FROM_HOLDER;
  if (value.kind === 'unknown' || value.kind === 'scalar') return;
  if (value.kind === 'api') {
    if (value.isByShape) return;
    if (isHeld && keepsShape(flow, value, key)) flow.isApiHeld = true;
    else flow.contacts.push({ ...placeIn(at.script, at), path: value.path, how: 'handed on' });
    return;
  }
  const escaped = flow.escapedTo[isHeld ? 'holder' : 'other'];
  if (escaped.has(value) || (value.kind === 'object' && value.form === 'type')) return;
  escaped.add(value);
  inspect(flow, value, at);
  if (value.kind === 'library' && value.receiver) escapeValue(flow, value.receiver, at, receiver);
  if (value.kind !== 'object') return;
  escapeMembers(flow, value, (slot, member) => escapeSlot(flow, slot, at, receiver, member), new Set(), new Set());
  for (const input of value.callable?.inputs ?? []) network.add(input, givenBackBy(receiver));
  for (const output of value.callable?.outputs ?? []) escapeSlot(flow, output, at, receiver);
  network.append(value.stores, { key: undefined, from: holding(givenBackBy(receiver)), isForeign: true });
}

/** A spread only copies members, so its source stays as it is, and a member that is `hidden` does not escape. */
function escapeMembers(
  flow: Flow,
  object: ObjectValue,
  escape: (slot: Slot, key?: string) => void,
  hidden: ReadonlySet<string>,
  seen: Set<Value>,
): void {
  const { network } = flow;
  const { form, members, spreads, stores } = object;
  for (const [key, slot] of members) if (!hidden.has(key)) escape(slot, key);
  network.each(stores, ({ key, from }) => (key !== undefined && hidden.has(key) ? undefined : escape(from, key)));
  for (const spread of spreads) {
    network.each(spread, (source) => {
      if (source.kind !== 'object') return escape(holding(source));
      if (seen.has(source) || source.form === 'type') return;
      seen.add(source);
      escapeMembers(flow, source, escape, form === 'rest' ? new Set([...hidden, ...members.keys()]) : hidden, seen);
    });
  }
}

export function escapeSlot(flow: Flow, slot: Slot, at: Place, receiver?: Value, key?: string): void {
  flow.network.each(slot, (value) => escapeValue(flow, value, at, receiver, key));
}
