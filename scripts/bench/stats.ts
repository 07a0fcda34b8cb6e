function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[sorted.length >> 1] ?? NaN;
}

export async function timed(action: () => unknown): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** Measures the sides in turn, so that a busy moment of the machine falls on all alike. Gives each side's median. */
export async function inTurn(
  rounds: number,
  sides: readonly ((round: number) => Promise<number> | number)[],
): Promise<number[]> {
  const samples = sides.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) samples[index]?.push(await side(round));
  }
  return samples.map(median);
}

/** A benchmark that measures a tool which missed the planted fault measures nothing. */
export function insist(holds: boolean, failure: string): void {
  if (!holds) throw new Error(`The benchmark is void: ${failure}.`);
}

const ratioOf = ([ours = NaN, theirs = NaN]: readonly number[]): number => ours / theirs;

/** Of several pairs of Waybill's figure and a peer's. */
export const worstRatio = (pairs: readonly number[][]): number[] =>
  pairs.reduce((a, b) => (ratioOf(a) > ratioOf(b) ? a : b));
