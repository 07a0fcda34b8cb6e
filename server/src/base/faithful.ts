// The laws of fixes that can be tested on the old and the new text alone.
import { withoutCaseAndPunctuation } from './names';
import { meansOpposite } from './opposites';

const BETWEEN_TERMS = /[,;|<，、；]|\s(?:and|or|with)\s/i;

const termsOf = (text: string): string[] => text.split(BETWEEN_TERMS).map(withoutCaseAndPunctuation).filter(Boolean);

function losesTerm(typed: string, suggested: string): boolean {
  const [terms, kept] = [termsOf(typed), withoutCaseAndPunctuation(suggested)];
  return terms.length > Math.max(1, termsOf(suggested).length) && terms.some((term) => !kept.includes(term));
}

/**
 * A suggestion may drop an accent, or replace one look-alike letter. It may not drop a letter that has no ASCII
 * spelling.
 */
function losesLetter(typed: string, suggested: string): boolean {
  const [from, to] = [
    withoutCaseAndPunctuation(typed.normalize('NFKD')),
    withoutCaseAndPunctuation(suggested.normalize('NFKD')),
  ];
  const lost = (from.match(/\P{ASCII}/gu) ?? []).filter((letter) => !to.includes(letter));
  return lost.length > (from.length === to.length ? 1 : 0);
}

/** Whether a suggestion keeps all that was written, and does not reverse its meaning. */
export const isFaithful = (typed: string, suggested: string): boolean =>
  !meansOpposite(typed, suggested) && !losesTerm(typed, suggested) && !losesLetter(typed, suggested);
