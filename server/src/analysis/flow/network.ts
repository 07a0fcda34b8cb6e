// Carries values from slot to slot, but only those that can matter. A value moves on if it is *tracked*, as the watched
// API is, or if the slot ahead is *needed*, as a call's argument is. So the work goes forwards from the one and
// backwards from the other, and the rest of the code costs nothing.
import { getOrCreate } from '../../base/collections';
import { UNKNOWN, type Value } from './values';

// More values than this in one slot become "unknown", so that a loop such as `a += 'x'` ends.
const MAX_VALUES = 256;

type Task = () => unknown;

/** A list that only grows, and whose listeners each get every item once. */
export class Stream<T> {
  readonly items: T[] = [];
  readonly listeners: ((item: T) => unknown)[] = [];
}

/** All the values that one variable or expression may hold. They are complete only if it is needed. */
export class Slot extends Stream<Value> {
  /** The callbacks to run once the slot is needed. Absent after that. */
  waiting: Task[] | undefined = [];

  get isFull(): boolean {
    return this.items.length > MAX_VALUES;
  }
}

export function holding(value: Value): Slot {
  const slot = new Slot();
  slot.items.push(value);
  return slot;
}

const canBeTracked = (value: Value): boolean =>
  value.kind === 'object' ||
  (value.kind === 'text' && value.literal !== undefined) ||
  (value.kind === 'library' && value.receiver !== undefined);

/** Every callback goes through a queue, so no chain of values is too long for the stack. */
export class Network {
  /** How many tasks there have been, which bounds both time and memory. */
  work = 0;
  readonly #tasks: Task[] = [];
  readonly #tracked = new Set<Value>();
  readonly #waitingForTracking = new Map<Value, Task[]>();

  constructor(private readonly onOverflow: (value: Value) => void) {}

  later(task: Task): void {
    this.work++;
    this.#tasks.push(task);
  }

  /** False if there was no task left to run. */
  runTask(): boolean {
    const task = this.#tasks.pop();
    task?.();
    return task !== undefined;
  }

  append<T>(stream: Stream<T>, item: T): void {
    stream.items.push(item);
    for (const listener of stream.listeners) this.later(() => listener(item));
  }

  each<T>(stream: Stream<T>, listener: (item: T) => unknown): void {
    this.work++;
    stream.listeners.push(listener);
    for (const item of stream.items) this.later(() => listener(item));
  }

  add(slot: Slot, value: Value): void {
    if (slot.items.includes(value)) return;
    if (slot.items.length < MAX_VALUES || value === UNKNOWN) return this.append(slot, value);
    this.onOverflow(value);
    this.add(slot, UNKNOWN);
  }

  /** Asks for every place that a value goes to. */
  track(value: Value): void {
    this.#tracked.add(value);
    for (const task of this.#waitingForTracking.get(value) ?? []) this.later(task);
    this.#waitingForTracking.delete(value);
  }

  whenTracked(value: Value, task: Task): void {
    if (value.kind === 'api' || this.#tracked.has(value)) task();
    else if (canBeTracked(value)) getOrCreate(this.#waitingForTracking, value, () => []).push(task);
  }

  eachTracked(slot: Slot, listener: (value: Value) => unknown): void {
    this.each(slot, (value) => this.whenTracked(value, () => listener(value)));
  }

  /** Asks for every value that a slot may hold. */
  need(slot: Slot): void {
    for (const task of slot.waiting ?? []) this.later(task);
    slot.waiting = undefined;
  }

  whenNeeded(slot: Slot, task: Task): void {
    if (slot.waiting) slot.waiting.push(task);
    else this.later(task);
  }

  /** `to` may hold whatever `from` does and `keeps` accepts. */
  pipe(from: Slot, to: Slot, keeps: (value: Value) => boolean = () => true): void {
    const pass = (value: Value): void => (keeps(value) ? this.add(to, value) : undefined);
    if (to.waiting) this.eachTracked(from, pass);
    this.whenNeeded(to, () => {
      this.need(from);
      this.each(from, pass);
    });
  }
}
