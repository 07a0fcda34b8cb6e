import { COMPUTED } from '../api';
import { findExport } from '../modules/exports';
import { isJson } from '../modules/language';
import type { Place, Script } from '../modules/script';
import { BUILT_IN_FUNCTIONS } from './built-ins';
import { escapeValue } from './escapes';
import type { Flow } from './flow';
import type { Slot } from './network';
import { type BuiltIn, type ObjectValue, UNKNOWN, type Value } from './values';

// What reading a member of a value gives. A key that is `undefined` stands for any.

// These call their receiver or pass it on, whatever it is.
const UNIVERSAL_METHODS = new Set(['apply', 'bind', 'call', 'catch', 'finally', 'then']);
const ITERATIONS = new Set(['forEach', 'map']);

function fillFromObject(flow: Flow, object: ObjectValue, key: string | undefined, to: Slot, at: Place): void {
  const { network } = flow;
  const { members, spreads, form } = object;
  const own = key === undefined ? undefined : members.get(key);
  if (own) return network.pipe(own, to);
  if (key === undefined) for (const slot of members.values()) network.pipe(slot, to);
  for (const spread of spreads) network.each(spread, (value) => network.pipe(memberOf(flow, value, key, at), to));
  network.pipe(flow.addedTo(object), to);
  if (key === undefined || form === 'type') return;
  if (form !== 'array' && !UNIVERSAL_METHODS.has(key) && !(key in Object.prototype)) return;
  if (form === 'array' && ITERATIONS.has(key)) {
    return network.add(to, { kind: 'built-in', name: 'forEach', receiver: object });
  }
  if (form === 'array' && /^\d+$/.test(key)) return network.pipe(memberOf(flow, object, undefined, at), to);
  // A method of the language's own may do anything with it.
  if (key !== 'length' && key !== 'constructor') escapeValue(flow, object, at);
  network.add(to, UNKNOWN);
}

function fillFromModule(flow: Flow, script: Script, key: string | undefined, to: Slot, at: Place): void {
  const { network, graph, modules } = flow;
  const whole = isJson(script.path) ? modules.get(script)?.exports.get('default') : undefined;
  if (whole && key !== 'default') {
    return network.each(flow.slot(script, whole.value), (value) => network.pipe(memberOf(flow, value, key, at), to));
  }
  if (key === undefined || (key === 'then' && !modules.get(script)?.exports.has(key))) {
    escapeValue(flow, flow.ofScript('namespace', script), at);
    return network.add(to, UNKNOWN);
  }
  const { found, unparsed, unfollowed } = findExport(graph, modules, script, key);
  if (found) return network.pipe(flow.slot(found.script, found.value), to);
  for (const each of unparsed) network.add(to, flow.ofScript('unparsed', each));
  for (const edge of unfollowed) network.pipe(memberOf(flow, flow.namespaceOf(edge), key, at), to);
  if (unparsed.length + unfollowed.length === 0) network.add(to, UNKNOWN);
}

function memberOfBuiltIn(flow: Flow, value: BuiltIn, key: string | undefined): Value {
  if (key === undefined) return UNKNOWN;
  if (value.name === 'globalThis') return flow.global(key);
  if (value.name === 'React' && key === 'default') return value;
  return BUILT_IN_FUNCTIONS.has(`${value.name}.${key}`) ? flow.builtIn(`${value.name}.${key}`) : UNKNOWN;
}

function fill(flow: Flow, value: Value, key: string | undefined, to: Slot, at: Place): void {
  const { network } = flow;
  switch (value.kind) {
    case 'object':
      return fillFromObject(flow, value, key, to, at);
    case 'namespace':
      return fillFromModule(flow, value.script, key, to, at);
    case 'built-in':
      return network.add(to, memberOfBuiltIn(flow, value, key));
    case 'unparsed':
      return network.add(to, value);
    case 'api':
      if (key === 'default' && value.path.length === 0) return network.add(to, value);
      if (!UNIVERSAL_METHODS.has(key ?? '')) return network.add(to, flow.apiBelow(value, key ?? COMPUTED));
  }
  if (value.kind !== 'function' || UNIVERSAL_METHODS.has(key ?? '')) escapeValue(flow, value, at);
  network.add(to, UNKNOWN);
}

export function memberOf(flow: Flow, value: Value, key: string | undefined, at: Place): Slot {
  const read = flow.read(value, key);
  if (!read.isFilled) {
    read.isFilled = true;
    fill(flow, value, key, read.slot, at);
  }
  return read.slot;
}

/** Only an object's and a module's members can gain values later, so only they need a slot. */
export function readMember(flow: Flow, value: Value, key: string | undefined, to: Slot, at: Place): void {
  if (value.kind === 'object' || value.kind === 'namespace') flow.network.pipe(memberOf(flow, value, key, at), to);
  else fill(flow, value, key, to, at);
}

/** Whoever holds the object may read what is stored, so that escapes as well. */
export function store(flow: Flow, object: Value, key: string | undefined, from: Slot): void {
  if (object.kind !== 'object' || object.form === 'type') return;
  const { network } = flow;
  flow.altered.add(object);
  if (key === undefined) network.add(flow.addedTo(object), UNKNOWN);
  for (const each of key === undefined ? [undefined, ...object.members.keys()] : [undefined, key]) {
    const { slot } = flow.read(object, each);
    if (key === undefined) network.add(slot, UNKNOWN);
    else network.pipe(from, slot);
  }
}
