import { mergeCopies } from './aliases';
import { FIRST_FREE, type MemberKey, NO_VALUE, type Operation, type OperationOf, type Register } from './operations';

/** A script's operations, indexed so that an analysis meets only those that it needs. */
export interface Program {
  /** For each register, the one that it stands for. */
  readonly aliases: Int32Array;
  /** By register: the operations that give it values. */
  readonly writers: readonly (readonly Operation[] | undefined)[];
  /** By register: the operations that take its values. */
  readonly readers: readonly (readonly Operation[] | undefined)[];
  /** Where values enter the script: its imports and globals. */
  readonly entrances: readonly OperationOf<'global' | 'import'>[];
}

const computed = (key: MemberKey): Register[] => (typeof key === 'string' ? [] : [key]);

function outputsOf(operation: Operation): Register[] {
  if (operation.op === 'function') return [operation.to, ...operation.parameters];
  if (operation.op === 'class') return [operation.to, operation.self, operation.base];
  return 'to' in operation ? [operation.to] : [];
}

function inputsOf(operation: Operation): Register[] {
  switch (operation.op) {
    case 'join':
      return [operation.left, operation.right];
    case 'object':
      return [...operation.members.values(), ...operation.spreads];
    case 'class':
      return [...operation.members.values(), ...operation.spreads, operation.superclass];
    case 'function':
      return [operation.result];
    case 'member':
      return [operation.object, ...computed(operation.key)];
    case 'store':
      return [operation.object, operation.from, ...computed(operation.key)];
    case 'call':
      return [operation.callee, ...operation.args.map(({ value }) => value)];
    default:
      return 'from' in operation ? [operation.from] : [];
  }
}

export function toProgram(operations: readonly Operation[], aliases: Int32Array): Program {
  mergeCopies(operations, aliases);
  const own = (register: Register): Register => aliases[register] ?? register;
  const isMerged = (operation: Operation): boolean =>
    operation.op === 'copy' && (own(operation.from) === NO_VALUE || own(operation.from) === own(operation.to));
  const kept = operations.filter((operation) => !isMerged(operation));
  const indexBy = (registersOf: (operation: Operation) => Register[]): Program['writers'] => {
    const index = Array<Operation[] | undefined>(aliases.length);
    for (const operation of kept) {
      for (const register of registersOf(operation).map(own)) {
        const earlier = index[register];
        if (earlier) earlier.push(operation);
        else if (register >= FIRST_FREE) index[register] = [operation];
      }
    }
    return index;
  };
  const entrances = kept.filter((operation) => operation.op === 'global' || operation.op === 'import');
  return { aliases, writers: indexBy(outputsOf), readers: indexBy(inputsOf), entrances };
}
