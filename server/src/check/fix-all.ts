import type { Manifest } from '../core/manifest';
import { isUnderstood } from '../document/document';
import { difference, inOrder, type TextEdit } from '../document/text-edit';
import { type AppliedFix, type Checked, type Recheck, trial } from './trial';

// Fixes that touch each other wait for a later pass, and each pass takes at least every other one.
const MAX_PASSES = 24;

export interface FixedText {
  readonly text: string;
  /** From the original text to `text`. */
  readonly edits: readonly TextEdit[];
  /** One of the fixes saves the file as plain UTF-8. */
  readonly reencodes: boolean;
  readonly count: number;
}

/** Where the syntax had to be guessed at, a fix on that line or a removal anywhere may rest on a wrong guess. */
function safeFixes({ manifest, findings }: Checked): AppliedFix[] {
  const guesses = manifest.document.problems.filter((problem) => !isUnderstood(problem));
  const doubtfulLines = new Set(guesses.map(({ span }) => manifest.lines.position(span.start).line));
  return findings.flatMap((finding) => {
    const [fix] = finding.safe && !doubtfulLines.has(finding.range.start.line) ? finding.candidates() : [];
    if (!fix || (guesses.length > 0 && fix.edits?.some(({ op }) => op === 'remove'))) return [];
    return { finding, fix, edits: manifest.write(fix.edits ?? []) };
  });
}

/** As many as can be made at once. */
function compatible({ document }: Manifest, remedies: readonly AppliedFix[]): AppliedFix[] {
  const claimed = new Uint8Array(document.text.length + 1);
  return remedies.filter(({ edits }) => {
    const isFree = edits.length > 0 && edits.every(({ start, end }) => !claimed.subarray(start, end + 1).includes(1));
    if (isFree) for (const { start, end } of edits) claimed.fill(1, start, end + 1);
    return isFree;
  });
}

/** One trial serves all the fixes of a pass, which keeps thousands of them linear. */
function nextPass(
  before: Checked,
  remedies: readonly AppliedFix[],
  recheck: Recheck,
): { made: AppliedFix[]; after: Checked } | undefined {
  for (let left = remedies, tries = 0; tries < MAX_PASSES; tries++) {
    const made = compatible(before.manifest, left);
    if (made.length === 0) break;
    const { after, unlawful } = trial(before, made, recheck);
    if (unlawful.size === 0) return { made, after };
    left = left.filter((remedy) => !unlawful.has(remedy));
  }
  return undefined;
}

/** Applies the safe fixes, and those that then show, until none is left. */
export function fixAll(original: Checked, recheck: Recheck): FixedText {
  const passes: AppliedFix[][] = [];
  let current = original;
  let reencodes = false;
  while (passes.length < MAX_PASSES) {
    const remedies = safeFixes(current);
    reencodes ||= remedies.some(({ fix }) => fix.reencodes);
    const pass = nextPass(current, remedies, recheck);
    if (!pass) break;
    passes.push(pass.made);
    current = pass.after;
  }
  const { text } = current.manifest.document;
  const made = passes.flat();
  return {
    text,
    edits:
      passes.length > 1
        ? [difference(original.manifest.document.text, text)]
        : inOrder(made.flatMap(({ edits }) => edits)),
    reencodes,
    count: made.length + Number(reencodes),
  };
}
