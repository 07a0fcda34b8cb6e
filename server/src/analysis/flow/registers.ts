import { getOrCreate } from '../../base/collections';
import type { Script } from '../modules/script';
import { ANY_VALUE, type Operation, type Register, SCALAR } from '../parse/lowering/operations';
import type { Module } from '../parse/module';
import type { Flow, LoadedScript } from './flow';
import { holding, Slot } from './network';
import { connectOperation } from './operations';
import { SCALAR_VALUE, UNKNOWN } from './values';

/** One script's registers in one analysis. An operation takes part once its result is needed, or its input is tracked. */
export class Registers implements LoadedScript {
  readonly #slots = new Map<Register, Slot>([
    [ANY_VALUE, holding(UNKNOWN)],
    [SCALAR, holding(SCALAR_VALUE)],
  ]);
  readonly #active = new Set<Operation>();

  constructor(
    private readonly flow: Flow,
    readonly script: Script,
    readonly module: Module,
  ) {}

  readonly slot = (register: Register): Slot => {
    const { aliases, writers, readers } = this.module.program;
    const own = aliases[register] ?? register;
    return getOrCreate(this.#slots, own, () => {
      const { network } = this.flow;
      const slot = new Slot();
      let unread = readers[own];
      network.whenNeeded(slot, () => writers[own]?.forEach((operation) => this.activate(operation)));
      network.eachTracked(slot, () => {
        unread?.forEach((operation) => this.activate(operation));
        unread = undefined;
      });
      return slot;
    });
  };

  activate(operation: Operation): void {
    if (this.#active.has(operation)) return;
    this.#active.add(operation);
    this.flow.network.later(() => connectOperation(this.flow, this, operation));
  }
}
