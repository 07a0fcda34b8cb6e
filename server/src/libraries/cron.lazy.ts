import { CronPattern } from 'croner';
import cronstrue from 'cronstrue';

/** A five- or six-field cron expression in words. Nothing for any other text. */
export function cronInWords(expression: string): string | undefined {
  const fields = expression.trim().split(/\s+/).length;
  if (fields !== 5 && fields !== 6) return undefined;
  try {
    // cronstrue describes more than is valid, so croner decides.
    new CronPattern(expression.trim(), undefined, { sloppyRanges: true });
    return cronstrue.toString(expression, { use24HourTimeFormat: true });
  } catch {
    return undefined;
  }
}
