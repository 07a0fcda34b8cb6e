import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';

export const whenClause: Rule = {
  id: 'when-clause',
  severity: 'warning',
  summary: 'A `when` clause uses more than `key`, `!key`, `key == value` and `key != value`, joined by `&&`.',
  why: "The shell's evaluator misreads anything else without an error. It is not wired to the menus yet, so the mistake would show only later.",
  fix: 'Removes quotes around a value, and shortens `===` and `!==`.',
};

const KEY = /^[^\s!=&]+$/;
const UNREAD: readonly [RegExp, string][] = [
  [/\|| or /, 'an or-clause'],
  [/[()]/, 'parentheses'],
  [/[=!]==/, '"===" or "!=="'],
  [/[<>]|=~/, 'a comparison other than "==" and "!="'],
  [/["'`]/, 'quotes'],
];

function isCondition(condition: string): boolean {
  const [key = '', value, extra] = condition.split(/[=!]=/).map((part) => part.trim());
  if (value === undefined) return KEY.test(key.replace(/^!/, '').trim());
  return extra === undefined && KEY.test(key) && /^[^=&]+$/.test(value);
}

/** What the shell cannot read in a clause, if anything. */
export function unreadablePart(clause: string): string | undefined {
  const unread = UNREAD.find(([pattern]) => pattern.test(clause))?.[1];
  return (
    unread ??
    (clause.trim() === '' || clause.split('&&').every(isCondition) ? undefined : 'a condition of another form')
  );
}

export const isWhenClause: Constraint = {
  rule: whenClause,
  accepts: (text) => unreadablePart(text) === undefined,
  summary: '`key`, `!key`, `key == value` or `key != value`, joined by `&&`',
  explain: (text) => ({
    fault: `the clause has ${unreadablePart(text) ?? 'more than it may'}`,
    outcome: 'so the shell would silently misread it',
    advice: 'It reads only key, !key, key == value and key != value, joined by &&.',
    suggestions: [text.replace(/([=!]=)=/g, '$1').replace(/["'`]/g, '')],
  }),
};
