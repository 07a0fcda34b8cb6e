// Whether two names that look alike mean the reverse of each other.
import { distance } from 'fastest-levenshtein';
import { words } from './names';

// Longer text is prose, and comparing it would be slow.
const MAX_COMPARED = 300;

const OPPOSITE_STEMS: readonly (readonly [RegExp, RegExp])[] = [
  [/\bpre|before/, /\bpost|after/],
  [/(?<!un ?)install/, /un ?install|remove/],
  [/\bmin/, /\bmax/],
  [/width/, /height/],
  [/read|\bro?\b/, /write|\brw\b/],
  [/enable/, /disable/],
  [/show/, /hide/],
];

const OPPOSITE_WORDS = `
  open:close start:stop|end begin:end play|resume:pause add|create|insert:remove|delete on:off in:out up:down
  left:right top:bottom next:prev|previous first:last forward:back|backward import:export upload:download get:set
  push:pull|pop allow:deny|block accept:reject include:exclude increase:decrease increment:decrement inc:dec
  encode:decode encrypt:decrypt login:logout signin:signout undo:redo true:false expand:collapse input:output
  enter:exit|leave light:dark public:private send:receive save:load attach:detach online:offline inner:outer
  old:new asc|ascending:desc|descending upgrade:downgrade upper:lower more:less internal:external`;

const wholeWord = (alternatives = ''): RegExp => new RegExp(`\\b(?:${alternatives})s?\\b`);

const OPPOSITES = [
  ...OPPOSITE_STEMS,
  ...OPPOSITE_WORDS.trim()
    .split(/\s+/)
    .map((pair) => pair.split(':'))
    .map(([one, other]) => [wholeWord(one), wholeWord(other)] as const),
];

const NEGATING_WORDS = new Set(['no', 'not', 'non', 'never', 'without', 'dont', 'deny', 'disable', 'disallow', 'skip']);
const NEGATING_PREFIXES = ['un', 'dis', 'de', 'in', 'no', 'non', 'anti'];

const wordsOf = (text: string): string[] => words(text.slice(0, MAX_COMPARED).replace(/^\s*!/, 'not '));

/** Whether a name is negated, as `no-network`, `!camera` and `-storage` are. */
export const startsNegated = (text: string): boolean => /^-\w/.test(text) || NEGATING_WORDS.has(wordsOf(text)[0] ?? '');

/** Whether one name is more like the other once a negation is taken out of it. */
function negates(name: readonly string[], other: readonly string[]): boolean {
  const [whole, otherWhole] = [name.join(''), other.join('')];
  const plain = name.filter((word) => !NEGATING_WORDS.has(word) || other.includes(word)).join('');
  if (plain !== whole && distance(plain, otherWhole) <= distance(whole, otherWhole)) return true;

  const counterparts = [...other, otherWhole];
  const isPrefixed = (word: string, prefix: string): boolean => {
    const rest = word.slice(prefix.length);
    const slips = rest.length > 4 ? 1 : 0;
    return (
      word.startsWith(prefix) &&
      counterparts.some((each) => distance(rest, each) <= Math.min(slips, distance(word, each) - 1))
    );
  };
  return [...name, whole].some(
    (word) => !counterparts.includes(word) && NEGATING_PREFIXES.some((prefix) => isPrefixed(word, prefix)),
  );
}

export function meansOpposite(typed: string, suggested: string): boolean {
  const [from, to] = [wordsOf(typed), wordsOf(suggested)];
  if (from.join('') === to.join('')) return false;

  const sideOf = (name: readonly string[], [one, other]: readonly [RegExp, RegExp]): number =>
    Number(one.test(name.join(' '))) - Number(other.test(name.join(' ')));
  return negates(from, to) !== negates(to, from) || OPPOSITES.some((pair) => sideOf(from, pair) * sideOf(to, pair) < 0);
}
