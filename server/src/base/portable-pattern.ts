// What each shorthand stands for in JavaScript, as the inside of a character class.
const SHORTHANDS: Readonly<Record<string, string>> = {
  d: '0-9',
  w: 'A-Za-z0-9_',
  s: '\t-\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff',
};
const LITERALS: Readonly<Record<string, string>> = { '/': '/', n: '\n', r: '\r', t: '\t' };

/**
 * The same pattern in the subset that JSON Schema recommends, which every validator reads alike: characters, classes,
 * quantifiers, anchors, plain groups and alternation. It throws for a pattern that has no such spelling.
 */
export function portablePattern(pattern: string): string {
  let isInClass = false;
  return pattern.replace(/\\.|\(\?.|[[\]]/g, (token) => {
    if (token.length === 1) isInClass = token === '[';
    if (token.length === 1 || (isInClass && token.startsWith('('))) return token;
    if (token === '(?:') return '(';

    const letter = token.startsWith('\\') ? token.slice(1) : '';
    const members = SHORTHANDS[letter.toLowerCase()];
    const isComplement = letter !== letter.toLowerCase();
    if (members && !isInClass) return `[${isComplement ? '^' : ''}${members}]`;
    if (members && !isComplement) return members;
    if (/^[^\w]$/.test(letter) || letter in LITERALS) return LITERALS[letter] ?? token;
    throw new Error(`"${token}" in the pattern ${pattern} is not portable. Give the schema a looser pattern.`);
  });
}
