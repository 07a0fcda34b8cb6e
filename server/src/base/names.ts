import { capitalise } from './wording';

/** The ASCII words of a name, in lower case: `Marés_TideTable` has mares, tide and table. */
export function words(name: string): string[] {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$3 $2')
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
}

const capitalised = (name: string): string[] => words(name).map(capitalise);

export const kebabCase = (name: string): string => words(name).join('-');
export const snakeCase = (name: string): string => words(name).join('_');
export const titleCase = (name: string): string => capitalised(name).join(' ');
export const camelCase = (name: string): string => (words(name)[0] ?? '') + capitalised(name).slice(1).join('');

export const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** `name`, or the first of `name2`, `name3`, … that is free. */
export function unusedName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}${number}`;
  return candidate;
}

/** Without case and punctuation. */
export const withoutCaseAndPunctuation = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}*]/gu, '');
