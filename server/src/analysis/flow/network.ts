import type { Steps } from '../../engine/steps';
import { UNKNOWN, type Value } from './values';

// More values than this in one place become "unknown", which keeps the work in step with the size of the code.
const MAX_VALUES = 128;
const DELIVERIES_A_STEP = 2000;

type Listener = (value: Value) => unknown;

/** All the values that one variable or expression may hold. They only ever grow. */
export class Slot {
  readonly values: Value[] = [];
  readonly listeners: Listener[] = [];

  get isFull(): boolean {
    return this.values.length > MAX_VALUES;
  }
}

export function holding(value: Value): Slot {
  const slot = new Slot();
  slot.values.push(value);
  return slot;
}

/** Carries values from slot to slot until none is new. It never recurses, so no chain is too long for it. */
export class Network {
  readonly #pending: [Listener, Value][] = [];

  constructor(private readonly onOverflow: (value: Value) => void) {}

  add(slot: Slot, value: Value): void {
    if (slot.values.includes(value)) return;
    if (slot.values.length >= MAX_VALUES && value !== UNKNOWN) {
      this.onOverflow(value);
      return this.add(slot, UNKNOWN);
    }
    slot.values.push(value);
    for (const listener of slot.listeners) this.#pending.push([listener, value]);
  }

  /** Gives `listener` each value that a slot has or gains, once. */
  each(slot: Slot, listener: Listener): void {
    slot.listeners.push(listener);
    for (const value of slot.values) this.#pending.push([listener, value]);
  }

  pipe(from: Slot, to: Slot): void {
    this.each(from, (value) => this.add(to, value));
  }

  *settle(): Steps {
    for (let count = 1, next; (next = this.#pending.pop()); count++) {
      const [listener, value] = next;
      listener(value);
      if (count % DELIVERIES_A_STEP === 0) yield;
    }
  }
}
