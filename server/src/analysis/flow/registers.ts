import { getOrCreate } from '../../base/collections';
import type { Script } from '../modules/script';
import { ANY_VALUE, type Register, SCALAR } from '../parse/lowering/operations';
import type { Program } from '../parse/lowering/program';
import type { Flow } from './flow';
import { Slot } from './network';
import { SCALAR_VALUE, UNKNOWN } from './values';

/** One script's registers in one analysis. */
export class Registers {
  readonly #slots = new Map<Register, Slot>();

  constructor(
    readonly flow: Flow,
    readonly script: Script,
    readonly program: Program,
  ) {
    flow.network.add(this.slot(ANY_VALUE), UNKNOWN);
    flow.network.add(this.slot(SCALAR), SCALAR_VALUE);
  }

  readonly slot = (register: Register): Slot => {
    const own = this.program.aliases[register] ?? register;
    return getOrCreate(this.#slots, own, () => {
      const slot = new Slot();
      for (const reaction of this.program.reactions[own] ?? []) {
        this.flow.network.each(slot, (value) => this.flow.handlers.react(this, reaction, value));
      }
      return slot;
    });
  };
}
