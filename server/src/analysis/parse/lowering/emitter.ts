import type { Span } from '../../../document/tree';
import {
  ANY_VALUE,
  type Argument,
  FIRST_FREE,
  type MemberKey,
  NO_VALUE,
  type ObjectForm,
  type Operation,
  type Register,
} from './operations';
import { LexicalScope } from './scope';

interface Mention extends Span {
  readonly name: string;
  readonly scope: LexicalScope;
  readonly register: Register;
}

/** Writes one script's operations. It leaves out those that cannot affect the analysis. */
export class Emitter {
  readonly operations: Operation[] = [];
  readonly top = new LexicalScope();
  scope = this.top;
  #next = FIRST_FREE;
  readonly #mentions: Mention[] = [];

  fresh(): Register {
    return this.#next++;
  }

  emit(operation: Operation): void {
    this.operations.push(operation);
  }

  declare(name: string, scope = this.scope): Register {
    const register = scope.variables.get(name) ?? this.fresh();
    scope.variables.set(name, register);
    return register;
  }

  /** Its declaration may come later, so the register is joined to the variable's only at the end. */
  variable(name: string, { start, end }: Span): Register {
    const register = this.fresh();
    this.#mentions.push({ name, scope: this.scope, register, start, end });
    return register;
  }

  string(text: string, { start, end }: Span, isQuoted: boolean): Register {
    const to = this.fresh();
    this.emit({ op: 'string', start, end, to, text, isQuoted });
    return to;
  }

  join(left: Register, right: Register, { start, end }: Span): Register {
    if (left < FIRST_FREE && right < FIRST_FREE) return ANY_VALUE;
    const to = this.fresh();
    this.emit({ op: 'join', start, end, to, left, right });
    return to;
  }

  object(form: ObjectForm, members: Map<string, Register>, spreads: Register[], at: Span, to = this.fresh()): Register {
    this.emit({ op: 'object', start: at.start, end: at.end, to, form, members, spreads });
    return to;
  }

  copy(from: Register, to: Register, { start, end }: Span): void {
    this.emit({ op: 'copy', start, end, from, to });
  }

  either(options: readonly Register[], at: Span): Register {
    const [first = NO_VALUE, ...rest] = new Set(options.filter((option) => option !== NO_VALUE));
    if (rest.length === 0) return first;
    const to = this.fresh();
    for (const from of [first, ...rest]) this.copy(from, to, at);
    return to;
  }

  member(object: Register, key: MemberKey, { start, end }: Span): Register {
    if (object < FIRST_FREE && typeof key === 'string') return object === NO_VALUE ? NO_VALUE : ANY_VALUE;
    const to = this.fresh();
    this.emit({ op: 'member', start, end, to, object, key });
    return to;
  }

  call(callee: Register, args: Argument[], { start, end }: Span, { hasSpread = false, isNew = false } = {}): Register {
    if (callee < FIRST_FREE) {
      for (const argument of args) this.escape(argument.value, argument);
      return ANY_VALUE;
    }
    const to = this.fresh();
    this.emit({ op: 'call', start, end, to, callee, args, hasSpread, isNew });
    return to;
  }

  /** Gives what is known of the value afterwards. */
  escape(from: Register, { start, end }: Span): Register {
    if (from < FIRST_FREE) return ANY_VALUE;
    const last = this.operations.at(-1);
    // Most strings in UI code are only shown in an element, so they need no operation.
    if (last?.op === 'string' && last.to === from) this.operations.pop();
    else this.emit({ op: 'escape', start, end, from });
    return ANY_VALUE;
  }

  compare(from: Register, { start, end }: Span): void {
    if (from >= FIRST_FREE) this.emit({ op: 'compare', start, end, from });
  }

  /** Where a variable of the top level is declared, read or written. */
  mentionsOf(name: string): Span[] {
    return this.#mentions.filter((each) => each.name === name && each.scope.find(name) === this.top);
  }

  /** Resolves the names. Gives for each register the one that it stands for, and the first mention of each global. */
  finish(): { aliases: Int32Array; globals: Map<string, Span> } {
    const aliases = new Int32Array(this.#next).map((_, register) => register);
    const globals = new Map<string, Mention>();
    for (const mention of this.#mentions) {
      const { name, scope, register, start, end } = mention;
      const known = scope.find(name)?.variables.get(name) ?? globals.get(name)?.register;
      if (known !== undefined) aliases[register] = known;
      else {
        globals.set(name, mention);
        this.emit({ op: 'global', start, end, to: register, name });
      }
    }
    return { aliases, globals };
  }
}
