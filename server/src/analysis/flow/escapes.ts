import type { Place, Script } from '../modules/script';
import type { Flow } from './flow';
import { holding, type Slot } from './network';
import { UNKNOWN, type Value } from './values';

// A value escapes where it goes to code that is not followed. That code may then call it, keep it or read any part of it.

/** A string that is compared, joined or used as a key serves a purpose of its own. */
export function inspect(flow: Flow, value: Value, at: Place): void {
  if (value.kind === 'text' && !flow.escaped.has(value)) flow.escaped.set(value, at);
}

/** `into` is the script that takes the value, where that is known and not parsed yet. */
export function escapeValue(flow: Flow, value: Value, at: Place, into?: Script): void {
  if (value.kind === 'unknown' || value.kind === 'scalar') return;
  if (value.kind === 'api') {
    flow.contacts.push({ script: at.script, start: at.start, end: at.end, path: value.path, how: 'handed on' });
    if (into) flow.wanted.add(into);
    return;
  }
  if (flow.escaped.has(value) || (value.kind === 'object' && value.form === 'type')) return;
  flow.escaped.set(value, at);
  escapeParts(flow, value, at, into);
}

function escapeParts(flow: Flow, value: Value, at: Place, into: Script | undefined): void {
  const { network } = flow;
  if (value.kind === 'object') {
    for (const part of value.members.values()) escape(flow, part, at, into);
    for (const part of value.spreads) escape(flow, part, at, into);
    network.add(flow.addedTo(value), UNKNOWN);
  } else if (value.kind === 'function') {
    const { slot } = value.frame;
    for (const parameter of value.parameters) network.add(slot(parameter), UNKNOWN);
    escape(flow, slot(value.result), at, into);
  } else if (value.kind === 'namespace') {
    const { script } = value;
    for (const each of flow.modules.get(script)?.exports.values() ?? []) {
      escape(flow, flow.slot(script, each.value), at, into);
    }
    for (const edge of flow.graph.edgesOf(script)) {
      if (edge.kind === 'star') escape(flow, holding(flow.namespaceOf(edge)), at, into);
    }
  } else if (value.kind === 'built-in' && value.receiver) escape(flow, holding(value.receiver), at, into);
}

export function escape(flow: Flow, slot: Slot, at: Place, into?: Script): void {
  flow.network.each(slot, (value) => escapeValue(flow, value, at, into));
}
