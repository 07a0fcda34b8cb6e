export interface Cell {
  readonly text: string;
  readonly target: string;
}

const figure = (value: number, unit: string): string =>
  `${value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value >= 10 ? 3 : 2)} ${unit}`;

/** A miss goes to standard error and into the exit code, and leaves the table as it is. */
function judged(text: string, isMet: boolean, target: string): Cell {
  if (!isMet) {
    console.error(`${text} misses its target of ${target}.`);
    process.exitCode = 1;
  }
  return { text, target };
}

export function ratio(unit: string, [ours = NaN, theirs = NaN]: readonly number[], target?: number): Cell {
  const value = (ours / theirs).toFixed(2);
  return judged(`${value} (${figure(ours, unit)})`, Number(value) <= (target ?? Infinity), String(target ?? ''));
}

export function bounded(unit: string, value: number, limit?: number): Cell {
  const text = Number.isInteger(value) && value < 100 ? `${value} ${unit}` : figure(value, unit);
  return judged(text, value <= (limit ?? Infinity), limit === undefined ? '' : `${limit.toLocaleString('en')} ${unit}`);
}

const print = (...cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`);

export function heading(...titles: readonly string[]): void {
  console.log();
  print(...titles);
  print(...titles.map(() => '---'));
}

export const row = (titles: readonly string[], { text, target }: Cell): void => print(...titles, text, target);
