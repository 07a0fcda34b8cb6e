import { NO_VALUE, type Operation, type Register } from './operations';

const MANY = -1;
const NONE = -2;

/** For each register, the only one that it is copied from, or else `NONE` or `MANY`. */
function onlySources(operations: readonly Operation[], aliases: Int32Array): Int32Array {
  const sources = new Int32Array(aliases.length).fill(NONE);
  for (const operation of operations) {
    // A parameter gets its callers' arguments, whatever else is assigned to it.
    if (operation.op === 'function') for (const parameter of operation.parameters) sources[parameter] = MANY;
    if (!('to' in operation)) continue;
    const to = aliases[operation.to] ?? NO_VALUE;
    const from = operation.op === 'copy' ? (aliases[operation.from] ?? NO_VALUE) : MANY;
    if (from !== NO_VALUE) sources[to] = sources[to] === NONE ? from : MANY;
  }
  return sources;
}

/** Compresses the path as it goes, so that a long chain of copies is walked once. */
function representative(aliases: Int32Array, register: Register): Register {
  for (let each = register; ;) {
    const next = aliases[each] ?? each;
    if (next === each) return each;
    each = aliases[each] = aliases[next] ?? next;
  }
}

/** Merges each register that is only ever a copy of one other register, as a constant is, with that register. */
export function mergeCopies(operations: readonly Operation[], aliases: Int32Array): void {
  onlySources(operations, aliases).forEach((source, register) => {
    if (source >= 0) aliases[register] = representative(aliases, source);
  });
  aliases.forEach((_, register) => (aliases[register] = representative(aliases, register)));
}
