import { distance } from 'fastest-levenshtein';
import { words } from './names';

export interface Candidate {
  readonly value: string;
  /** Other spellings that mean it, such as another host's. */
  readonly aliases?: readonly string[];
}

// Longer text is no slip of the fingers, and comparing it would be slow.
const MAX_LENGTH = 200;
// Scores above any number of slips that counts as a misspelling.
const SHARED_WORDS = 10;
const CONTAINED = 20;

const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}*]/gu, '');
const sorted = (text: string): string => text.split('').sort().join('');

/** The number of slips between two names, where it is few enough for one to be the other misspelt. */
function slipsBetween(typed: string, name: string): number | undefined {
  const allowed = name.length <= 5 ? 1 : name.length <= 12 ? 2 : 3;
  if (typed === '' || Math.abs(typed.length - name.length) > allowed) return undefined;
  const edits = distance(typed, name);
  const slips = edits === 2 && sorted(typed) === sorted(name) ? 1 : edits;
  return slips <= allowed ? slips : undefined;
}

function likeness(typed: string, name: string): number | undefined {
  const [ours, theirs] = [words(typed), words(name)];
  const shared = ours.filter((word) => theirs.includes(word)).length;
  const fewest = Math.min(ours.length, theirs.length);
  if (shared > 0 && (shared === fewest || shared > 1))
    return SHARED_WORDS + 1 - shared / Math.max(ours.length, theirs.length);
  const [a, b] = [bare(typed), bare(name)];
  const isContained = Math.min(a.length, b.length) >= 3 && (a.includes(b) || b.includes(a));
  return isContained ? CONTAINED + Math.abs(a.length - b.length) : undefined;
}

function ranked(typed: string, candidates: Iterable<Candidate>, fallback?: typeof likeness): string[] {
  if (typed.length > MAX_LENGTH) return [];
  const target = bare(typed);
  const scored: { value: string; score: number }[] = [];
  for (const { value, aliases } of candidates) {
    const isAlias = aliases?.some((alias) => bare(alias) === target);
    const score = isAlias ? 0.5 : (slipsBetween(target, bare(value)) ?? fallback?.(typed, value));
    if (score !== undefined && value !== typed) scored.push({ value, score });
  }
  scored.sort((a, b) => a.score - b.score || distance(typed, a.value) - distance(typed, b.value));
  const best = scored[0]?.score ?? 0;
  return [...new Set(scored.filter(({ score }) => score <= best + 0.5).map(({ value }) => value))].slice(0, 3);
}

/** What `typed` is a misspelling of, the likeliest first. */
export const misspelt = (typed: string, candidates: Iterable<Candidate>): string[] => ranked(typed, candidates);

/** As `misspelt`, and failing that, what has words in common with it. */
export const nearest = (typed: string, candidates: Iterable<Candidate>): string[] =>
  ranked(typed, candidates, likeness);

export const named = (values: Iterable<string>): Candidate[] => Array.from(values, (value) => ({ value }));

/** Ends a message with the first of some suggestions. */
export const didYouMean = ([best]: readonly string[]): string => (best === undefined ? '' : ` Did you mean "${best}"?`);
