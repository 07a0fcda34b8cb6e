import { showInvisible } from './invisible';

const MAX_QUOTED = 80;
// Control characters, line separators, and the marks that reorder text.
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Spells out what could move a terminal's cursor or disguise the text around it. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (char) =>
    char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** A manifest's text as a message shows it. */
export const quote = (text: string): string => `"${showInvisible(printable(shorten(text, MAX_QUOTED)))}"`;

export function series(words: readonly string[], conjunction: 'and' | 'or'): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1) ?? ''}` : words.join('');
}

export const alternatives = (values: readonly string[]): string => series(values.map(quote), 'or');

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

export const withArticle = (noun: string): string => `${/^[aeio]/i.test(noun) ? 'an' : 'a'} ${noun}`;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const KIB = 1024;
export const MIB = 1024 * KIB;

export function byteSize(bytes: number): string {
  const units = ['KiB', 'MiB', 'GiB', 'TiB'];
  const power = Math.min(units.length, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  const unit = units[power - 1];
  return unit ? `${Number((bytes / KIB ** power).toFixed(1))} ${unit}` : count(bytes, 'byte');
}
