import cronstrue from 'cronstrue';

export function cronInWords(expression: string): string {
  try {
    return cronstrue.toString(expression, { use24HourTimeFormat: true });
  } catch {
    return `On the schedule ${expression}`;
  }
}
