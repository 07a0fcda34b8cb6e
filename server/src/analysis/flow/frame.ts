import type { Script } from '../modules/script';
import { ANY_VALUE, type Register, SCALAR } from '../parse/lowering/operations';
import type { Program, Reaction } from '../parse/lowering/program';
import type { Flow } from './flow';
import { type Receiver, Slot } from './network';
import { SCALAR_VALUE, UNKNOWN, type Value } from './values';

/** The slot of a register that operations read. It is its own first listener, which spares one for each of them. */
class RegisterSlot extends Slot implements Receiver {
  override firstListener = this;

  constructor(
    private readonly frame: Frame,
    private readonly reactions: readonly Reaction[],
  ) {
    super();
  }

  receive(value: Value): void {
    const { frame } = this;
    for (const reaction of this.reactions) frame.flow.handlers.react(frame, reaction, value);
  }
}

/** One script's registers in one analysis. */
export class Frame {
  readonly #slots: (Slot | undefined)[];

  constructor(
    readonly flow: Flow,
    readonly script: Script,
    readonly program: Program,
  ) {
    this.#slots = Array<Slot | undefined>(program.aliases.length);
    flow.network.add(this.slot(ANY_VALUE), UNKNOWN);
    flow.network.add(this.slot(SCALAR), SCALAR_VALUE);
  }

  readonly slot = (register: Register): Slot => {
    const own = this.program.aliases[register] ?? register;
    const reactions = this.program.reactions[own];
    return (this.#slots[own] ??= reactions ? new RegisterSlot(this, reactions) : new Slot());
  };
}
