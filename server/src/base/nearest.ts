import { distance } from 'fastest-levenshtein';
import { getOrCreate } from './collections';
import { isFaithful } from './faithful';
import { withoutCaseAndPunctuation, words } from './names';
import { alternatives, quote } from './wording';

export interface Candidate {
  readonly value: string;
  /** Other spellings that mean it, such as another host's. */
  readonly aliases?: readonly string[];
}

/** Longer text is not a mistyped name, and comparing or respelling it would be slow. */
export const MAX_NAME_LENGTH = 300;
// Scores that rank after every typo.
const SHARED_WORDS = 10;
const CONTAINED = 20;

interface Spelling {
  readonly text: string;
  /** Without case and punctuation. */
  readonly bare: string;
  words?: string[];
}

// A list of thousands of names is taken apart once, not for each mistake.
const spellings = new WeakMap<Candidate, Spelling>();

const spell = (text: string): Spelling => ({ text, bare: withoutCaseAndPunctuation(text) });
const sorted = (text: string): string => text.split('').sort().join('');

/** The edit distance between two names, if it is small enough for one to be a typo of the other. */
function typosBetween(typed: string, name: string): number | undefined {
  const allowed = name.length <= 5 ? 1 : name.length <= 12 ? 2 : 3;
  if (typed === '' || Math.abs(typed.length - name.length) > allowed) return undefined;
  const edits = distance(typed, name);
  const slips = edits === 2 && sorted(typed) === sorted(name) ? 1 : edits;
  return slips <= allowed ? slips : undefined;
}

function likeness(typed: Spelling, name: Spelling): number | undefined {
  const [ours, theirs] = [(typed.words ??= words(typed.text)), (name.words ??= words(name.text))];
  const shared = ours.filter((word) => theirs.includes(word)).length;
  const fewest = Math.min(ours.length, theirs.length);
  if (shared > 0 && (shared === fewest || shared > 1)) {
    return SHARED_WORDS + 1 - shared / Math.max(ours.length, theirs.length);
  }
  const [a, b] = [typed.bare, name.bare];
  const isContained = Math.min(a.length, b.length) >= 3 && (a.includes(b) || b.includes(a));
  return isContained ? CONTAINED + Math.abs(a.length - b.length) : undefined;
}

function ranked(typed: string, candidates: Iterable<Candidate>, fallback?: typeof likeness): string[] {
  if (typed.length > MAX_NAME_LENGTH) return [];
  const target = spell(typed);
  const scored: { value: string; score: number }[] = [];
  for (const candidate of candidates) {
    const { value, aliases } = candidate;
    const name = getOrCreate(spellings, candidate, () => spell(value));
    const isAlias = aliases?.some((alias) => spell(alias).bare === target.bare);
    const score = isAlias ? 0.5 : (typosBetween(target.bare, name.bare) ?? fallback?.(target, name));
    if (score !== undefined && value !== typed && isFaithful(typed, value)) scored.push({ value, score });
  }
  scored.sort((a, b) => a.score - b.score || distance(typed, a.value) - distance(typed, b.value));
  const best = scored[0]?.score ?? 0;
  return [...new Set(scored.filter(({ score }) => score <= best + 0.5).map(({ value }) => value))].slice(0, 3);
}

/** What `typed` is a misspelling of, the likeliest first. */
export const misspelt = (typed: string, candidates: Iterable<Candidate>): string[] => ranked(typed, candidates);

/** Whether `typed` is `name`, or a misspelling of it. */
export const isSpellingOf = (typed: string, name: string): boolean =>
  typed === name || misspelt(typed, [{ value: name }]).length > 0;

/** Like `misspelt`. If that finds nothing, it gives the candidates that share words with the text. */
export const nearest = (typed: string, candidates: Iterable<Candidate>): string[] =>
  ranked(typed, candidates, likeness);

/** A typo, but not the name with something before or after it, as "biweekly" is. */
function isSlipOf(typed: string, name: string): boolean {
  const hasAffix = typed.length > name.length + 1 && typed.includes(name);
  return !hasAffix && (typosBetween(typed, name) ?? Infinity) <= (name.length <= 7 ? 1 : 2);
}

function hasSameWords(typed: string, name: string): boolean {
  const [ours, theirs] = [words(typed), words(name)];
  if (theirs.join('').startsWith(ours.join(''))) return true;
  if (ours.length === theirs.length) return ours.every((word, index) => isSlipOf(word, theirs[index] ?? ''));
  return ours.length < theirs.length && isSlipOf(ours.join(''), theirs.join(''));
}

/** Such as the "//" or "#" with which an author switches an item off. */
export const startsWithMark = (text: string): boolean => /^\s*[^\s\p{L}\p{N}\p{Cf}@]/u.test(text);

/**
 * The candidates for a value that grants or triggers something. Any word too many may turn its meaning round, so they
 * have the same words respelt, complete a start, or declare the text as an alias.
 */
export function withSameWords(typed: string, candidates: readonly Candidate[]): Candidate[] {
  const isAlias = (alias: string): boolean =>
    alias === typed || (!startsWithMark(typed) && spell(alias).bare === spell(typed).bare);
  return candidates.filter(
    ({ value, aliases }) => aliases?.some(isAlias) === true || (!startsWithMark(typed) && hasSameWords(typed, value)),
  );
}

/** Like `nearest`, but stricter. It is for a value that grants or triggers something. */
export const respellings = (typed: string, candidates: readonly Candidate[]): string[] =>
  nearest(typed, withSameWords(typed, candidates));

export const named = (values: Iterable<string>): Candidate[] => Array.from(values, (value) => ({ value }));

/** Ends a message with the first of some suggestions. */
export const didYouMean = ([best]: readonly string[]): string =>
  best === undefined ? '' : ` Did you mean ${quote(best)}?`;

/** A set that is longer is not spelt out in a message. */
export const MAX_LISTED = 6;

/** Words the message that a name is not `noun` ("a setting"), with a suggestion of a valid one. */
export function notKnown(name: string, noun: string, known: readonly Candidate[]): string {
  const listing = known.length <= MAX_LISTED ? ` Use ${alternatives(known.map(({ value }) => value))}.` : '';
  return `${quote(name)} is not ${noun}.${didYouMean(nearest(name, known)) || listing}`;
}
