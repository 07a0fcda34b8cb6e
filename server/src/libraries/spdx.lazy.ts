import correct from 'spdx-correct';
import exceptions from 'spdx-exceptions/index.json';
import parse from 'spdx-expression-parse';
import { withoutCaseAndPunctuation } from '../base/names';
import { misspelt } from '../base/nearest';

const FILLER = /^(?:the|licen[cs]ed?|version|v|gnu|software|public|general|new|simplified|clause)$/i;

export function isLicenseExpression(text: string): boolean {
  try {
    parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * spdx-correct finds "MIT" in "Limited", and picks one licence from a list of three. So its answer must match the
 * whole text.
 */
function correctId(text: string): string | undefined {
  const id = correct(text, { upgrade: false });
  if (!id) return undefined;
  const [typed, found] = [text.match(/[a-z]+/gi) ?? [], withoutCaseAndPunctuation(id)];
  const initials = withoutCaseAndPunctuation(typed.map((word) => word.charAt(0)).join(''));
  const name = /[a-z]+/.exec(found)?.[0] ?? '';
  const isSpeltOut = typed.length > 2 && (initials.includes(name) || /licen[cs]e|commons/i.test(text));
  const isKnown = (word: string): boolean =>
    FILLER.test(word) ||
    found.includes(word.toLowerCase().replace(/v$/, '')) ||
    misspelt(word, [{ value: name }]).length > 0;
  const versions = text.match(/\d+/g) ?? [];
  const keepsVersion = versions.every((digits) => digits === '0' || found.includes(digits));
  return keepsVersion && (isSpeltOut || typed.every(isKnown)) ? id : undefined;
}

const correctException = (text: string): string | undefined =>
  exceptions.find((id) => withoutCaseAndPunctuation(id) === withoutCaseAndPunctuation(text));

/** Corrects each term of an expression, or gives nothing. */
export function correctLicense(text: string): string[] {
  const parts = text.trim().split(/(\s+(?:AND|OR(?![\s-]+later)|WITH)\s+|\s*(?:\/|\|\|?|&&?)\s*|[()])/i);
  const corrected = parts.map((part, index) => {
    const word = part.trim().toUpperCase();
    if (index % 2 === 1) {
      return /[()]/.test(word) ? word : ` ${/[/|]/.test(word) ? 'OR' : word.includes('&') ? 'AND' : word} `;
    }
    if (word === '') return '';
    return /with/i.test(parts[index - 1] ?? '') ? correctException(part) : correctId(part.trim());
  });
  return corrected.includes(undefined) ? [] : [corrected.join('')];
}
