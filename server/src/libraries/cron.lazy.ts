import { CronPattern } from 'croner';

/** Whether a text is a cron expression of five or six fields. */
export function isCron(expression: string): boolean {
  const fields = expression.trim().split(/\s+/).length;
  if (fields !== 5 && fields !== 6) return false;
  try {
    new CronPattern(expression.trim(), undefined, { sloppyRanges: true });
    return true;
  } catch {
    return false;
  }
}
