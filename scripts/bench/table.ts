const figure = (value: number, unit: string): string =>
  `${value >= 100 ? Math.round(value) : value.toPrecision(value >= 10 ? 3 : 2)} ${unit}`;

const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

export function heading(): void {
  row('Work', 'Waybill', 'Against', 'Ratio', 'Target', 'Met');
  row(...Array<string>(6).fill('---'));
}

export function compared(
  work: string,
  unit: string,
  [ours = NaN, theirs = NaN]: readonly number[],
  peer: string,
  target: number,
): void {
  const ratio = ours / theirs;
  row(
    work,
    figure(ours, unit),
    `${peer}, ${figure(theirs, unit)}`,
    ratio.toFixed(2),
    `at most ${target}`,
    ratio <= target ? 'yes' : 'no',
  );
}

export function bounded(work: string, unit: string, value: number, limit: number): void {
  row(work, figure(value, unit), '', '', `under ${limit} ${unit}`, value < limit ? 'yes' : 'no');
}
