import { mergeCopies } from './aliases';
import { NO_VALUE, type Operation, type OperationOf, type Register } from './operations';

/** An operation that does something with each value of one register, and nothing without one. */
export type Reaction =
  OperationOf<'annotate' | 'call' | 'compare' | 'copy' | 'escape'> | (OperationOf<'member'> & { readonly key: string });

/** An operation that makes a value, or joins several registers. */
export type Setup = OperationOf<'function' | 'global' | 'import' | 'join' | 'member' | 'object' | 'store' | 'string'>;

/** A script's operations, arranged once so that each analysis meets only those that a value reaches. */
export interface Program {
  /** For each register, the one that it stands for. */
  readonly aliases: Int32Array;
  readonly setup: readonly Setup[];
  /** By the register that they read. */
  readonly reactions: readonly (readonly Reaction[] | undefined)[];
}

const REACTIONS = new Set<Operation['op']>(['annotate', 'call', 'compare', 'copy', 'escape']);

const isReaction = (operation: Operation): operation is Reaction =>
  operation.op === 'member' ? typeof operation.key === 'string' : REACTIONS.has(operation.op);

const inputOf = (reaction: Reaction): Register =>
  reaction.op === 'call' ? reaction.callee : reaction.op === 'member' ? reaction.object : reaction.from;

export function toProgram(operations: readonly Operation[], aliases: Int32Array): Program {
  mergeCopies(operations, aliases);
  const setup: Setup[] = [];
  const reactions = Array<Reaction[] | undefined>(aliases.length);
  for (const operation of operations) {
    if (!isReaction(operation)) {
      setup.push(operation);
      continue;
    }
    const input = aliases[inputOf(operation)] ?? NO_VALUE;
    if (input === NO_VALUE || (operation.op === 'copy' && aliases[operation.to] === input)) continue;
    const earlier = reactions[input];
    if (earlier) earlier.push(operation);
    else reactions[input] = [operation];
  }
  return { aliases, setup, reactions };
}
