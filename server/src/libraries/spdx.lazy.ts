import correct from 'spdx-correct';
import parse from 'spdx-expression-parse';

export function isLicenseExpression(text: string): boolean {
  try {
    parse(text);
    return true;
  } catch {
    return false;
  }
}

export function correctLicense(text: string): string[] {
  // spdx-correct throws on blank text, and would keep only one side of an expression.
  const parts = text.split(/(\s(?:AND|OR)\s|[()])/i);
  const corrected = parts.map((part, index) =>
    index % 2 === 1 || part.trim() === '' ? part.toUpperCase() : correct(part, { upgrade: false }),
  );
  if (!corrected.includes(null)) return [corrected.join('').trim()];
  const whole = correct(text, { upgrade: false });
  return whole ? [whole] : [];
}
