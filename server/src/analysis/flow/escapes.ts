// A value escapes where it goes to code that is not followed. That code may then call it, keep it or read any part of it.
import { type Place, placeIn } from '../modules/script';
import type { Flow } from './flow';
import { holding, type Slot } from './network';
import { type ObjectValue, UNKNOWN, type Value } from './values';

/** A string that is compared, joined or used as a key serves a purpose of its own. */
export function inspect(flow: Flow, value: Value, at: Place): void {
  if (value.kind === 'text' && !flow.escaped.has(value)) flow.escaped.set(value, at);
}

export function escapeValue(flow: Flow, value: Value, at: Place): void {
  const { network } = flow;
  if (value.kind === 'unknown' || value.kind === 'scalar') return;
  if (value.kind === 'api') {
    return void flow.contacts.push({ ...placeIn(at.script, at), path: value.path, how: 'handed on' });
  }
  if (flow.escaped.has(value) || (value.kind === 'object' && value.form === 'type')) return;
  flow.escaped.set(value, at);
  if (value.kind === 'library' && value.receiver) escapeValue(flow, value.receiver, at);
  if (value.kind !== 'object') return;
  escapeMembers(flow, value, at, new Set(), new Set());
  for (const input of value.callable?.inputs ?? []) network.add(input, UNKNOWN);
  for (const output of value.callable?.outputs ?? []) escapeSlot(flow, output, at);
  network.append(value.stores, { key: undefined, from: holding(UNKNOWN), isForeign: true });
}

/** A spread only copies members, so its source stays as it is, and a member that is `hidden` does not escape. */
function escapeMembers(
  flow: Flow,
  object: ObjectValue,
  at: Place,
  hidden: ReadonlySet<string>,
  seen: Set<Value>,
): void {
  const { network } = flow;
  const { form, members, spreads, stores } = object;
  for (const [key, slot] of members) if (!hidden.has(key)) escapeSlot(flow, slot, at);
  network.each(stores, ({ key, from }) =>
    key !== undefined && hidden.has(key) ? undefined : escapeSlot(flow, from, at),
  );
  for (const spread of spreads) {
    network.each(spread, (source) => {
      if (source.kind !== 'object') return escapeValue(flow, source, at);
      if (seen.has(source) || source.form === 'type') return;
      seen.add(source);
      escapeMembers(flow, source, at, form === 'rest' ? new Set([...hidden, ...members.keys()]) : hidden, seen);
    });
  }
}

export function escapeSlot(flow: Flow, slot: Slot, at: Place): void {
  flow.network.each(slot, (value) => escapeValue(flow, value, at));
}
