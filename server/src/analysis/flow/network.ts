import type { Steps } from '../../engine/steps';
import { UNKNOWN, type Value } from './values';

// More values than this in one place become "unknown", which keeps the work in step with the size of the code.
const MAX_VALUES = 128;
const DELIVERIES_A_STEP = 2000;

/** An object in place of a closure, for the commonest listeners. It takes a third of the memory. */
export interface Receiver {
  receive(value: Value): void;
}

type Listener = ((value: Value) => unknown) | Receiver;

// Most slots hold nothing, or just "unknown", and have one listener. They need no list of their own.
const NONE: never[] = [];
const ONLY_UNKNOWN = [UNKNOWN];

function extended<T>(list: T[], item: T): T[] {
  // `push` would make room for seventeen.
  if (list[0] === undefined) return [item];
  if (list.length === 1) return [list[0], item];
  list.push(item);
  return list;
}

/** All the values that one variable or expression may hold. They only ever grow. */
export class Slot {
  values: Value[] = NONE;
  firstListener: Listener | undefined;
  moreListeners: Listener[] = NONE;

  get isFull(): boolean {
    return this.values.length > MAX_VALUES;
  }
}

export function holding(value: Value): Slot {
  const slot = new Slot();
  slot.values = [value];
  return slot;
}

/** Carries values from slot to slot until none is new. It never recurses, so no chain is too long for it. */
export class Network {
  // Each listener waits for the value at the same index.
  readonly #listeners: Listener[] = [];
  readonly #values: Value[] = [];

  constructor(private readonly onOverflow: (value: Value) => void) {}

  add(slot: Slot, value: Value): void {
    if (slot.values.includes(value)) return;
    if (slot.values.length >= MAX_VALUES && value !== UNKNOWN) {
      this.onOverflow(value);
      return this.add(slot, UNKNOWN);
    }
    slot.values = slot.values === NONE && value === UNKNOWN ? ONLY_UNKNOWN : extended(slot.values, value);
    if (slot.firstListener) this.#deliver(value, slot.firstListener);
    for (const listener of slot.moreListeners) this.#deliver(value, listener);
  }

  /** Gives `listener` each value that a slot has or gains, once. */
  each(slot: Slot, listener: Listener): void {
    if (slot.firstListener) slot.moreListeners = extended(slot.moreListeners, listener);
    else slot.firstListener = listener;
    for (const value of slot.values) this.#deliver(value, listener);
  }

  pipe(from: Slot, to: Slot): void {
    this.each(from, (value) => this.add(to, value));
  }

  *settle(): Steps {
    for (let count = 1; ; count++) {
      const listener = this.#listeners.pop();
      const value = this.#values.pop();
      if (!listener || !value) return;
      if (typeof listener === 'function') listener(value);
      else listener.receive(value);
      if (count % DELIVERIES_A_STEP === 0) yield;
    }
  }

  #deliver(value: Value, listener: Listener): void {
    this.#listeners.push(listener);
    this.#values.push(value);
  }
}
