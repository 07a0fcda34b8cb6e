export interface Cell {
  readonly text: string;
  readonly target: string;
}

const figure = (value: number, unit: string): string =>
  `${value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value >= 10 ? 3 : 2)} ${unit}`;

const judged = (text: string, isMet: boolean): string => (isMet ? text : `**${text}, missed**`);

export function ratio(unit: string, [ours = NaN, theirs = NaN]: readonly number[], target: number): Cell {
  const text = `${(ours / theirs).toFixed(2)} (${figure(ours, unit)})`;
  return { text: judged(text, Number((ours / theirs).toFixed(2)) <= target), target: String(target) };
}

export const bounded = (unit: string, value: number, limit: number): Cell => ({
  text: judged(Number.isInteger(value) && value < 100 ? `${value} ${unit}` : figure(value, unit), value <= limit),
  target: `${limit.toLocaleString('en')} ${unit}`,
});

const print = (...cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`);

export function heading(...titles: readonly string[]): void {
  console.log();
  print(...titles);
  print(...titles.map(() => '---'));
}

/** One cell for each column of results, and then their targets. */
export const row = (titles: readonly string[], ...cells: readonly Cell[]): void =>
  print(...titles, ...cells.map(({ text }) => text), [...new Set(cells.map(({ target }) => target))].join(', or '));
