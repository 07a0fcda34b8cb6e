import { getOrCreate, groupBy } from '../base/collections';
import type { FileChange, Fix } from '../core/fix';
import type { Manifest } from '../core/manifest';
import { isUnderstood } from '../document/document';
import { applyEdits, difference, inOrder, type TextEdit } from '../document/text-edit';
import { type FixChoice, safeFix } from './fix-choice';
import { type AppliedFix, type Checked, type Recheck, trial } from './trial';

// Fixes that touch each other wait for a later pass. Those that add to the same list take one pass each.
const MAX_PASSES = 200;
const MAX_TRIES = 24;

export interface FixedText {
  readonly text: string;
  /** From the original text to `text`. */
  readonly edits: readonly TextEdit[];
  /** One of the fixes saves the file as plain UTF-8. */
  readonly reencodes: boolean;
  readonly count: number;
  readonly made: readonly AppliedFix[];
  /** One change for each other file, from its original text. */
  readonly files: readonly FileChange[];
}

/** If the parser had to guess, the guess may be wrong. So no fix on that line is chosen, and no removal anywhere. */
function chosenFixes({ manifest, findings }: Checked, choose: FixChoice): AppliedFix[] {
  const guesses = manifest.document.problems.filter((problem) => !isUnderstood(problem));
  const doubtfulLines = new Set(guesses.map(({ span }) => manifest.lines.position(span.start).line));
  return findings.flatMap((finding) => {
    const fix = doubtfulLines.has(finding.range.start.line) ? undefined : choose(finding);
    if (!fix || (guesses.length > 0 && fix.edits?.some(({ op }) => op === 'remove'))) return [];
    return { finding, fix, edits: manifest.write(fix.edits ?? []) };
  });
}

/** Picks as many fixes as can be applied together, without touching each other. */
function compatible({ document }: Manifest, remedies: readonly AppliedFix[]): AppliedFix[] {
  const claimed = new Uint8Array(document.text.length + 1);
  const claimedFiles = new Set<string>();
  return remedies.filter(({ edits, fix: { files = [] } }) => {
    const isFree =
      edits.length + files.length > 0 &&
      edits.every(({ start, end }) => !claimed.subarray(start, end + 1).includes(1)) &&
      files.every(({ path }) => !claimedFiles.has(path));
    if (!isFree) return false;
    for (const { start, end } of edits) claimed.fill(1, start, end + 1);
    for (const { path } of files) claimedFiles.add(path);
    return true;
  });
}

/** One trial serves all the fixes of a pass, which keeps thousands of them linear. */
function nextPass(
  before: Checked,
  remedies: readonly AppliedFix[],
  recheck: Recheck,
): { made: AppliedFix[]; after: Checked } | undefined {
  for (let left = remedies, tries = 0; tries < MAX_TRIES; tries++) {
    const made = compatible(before.manifest, left);
    if (made.length === 0) break;
    const { after, unlawful } = trial(before, made, recheck);
    if (unlawful.size === 0) return { made, after };
    left = left.filter((remedy) => !unlawful.has(remedy));
  }
  return undefined;
}

/** `changes` are in the order in which they were made, and each starts from the text that the one before has left. */
const combined = (changes: readonly FileChange[]): FileChange[] =>
  Array.from(
    groupBy(changes, ({ path }) => path),
    ([path, own]) => {
      const [before = '', last] = [own[0]?.before, own.at(-1)];
      return { path, before, edits: [difference(before, applyEdits(last?.before ?? '', last?.edits ?? []))] };
    },
  );

/**
 * Keeps to the fix that a finding had when it was first seen. Otherwise declaring one name could turn the fix for a
 * similar name into a respelling, which would merge the two.
 */
function keepingFirstChoice(choose: FixChoice): FixChoice {
  const firstChoices = new Map<string, Fix>();
  return (finding) => {
    const fix = choose(finding);
    if (!fix) return undefined;
    const { title } = getOrCreate(firstChoices, `${finding.rule.id} ${finding.subject}`, () => fix);
    return fix.title === title ? fix : (finding.candidates().find((each) => each.title === title) ?? fix);
  };
}

/** Applies the chosen fixes, and those that then show, until none is left. */
export function fixAll(original: Checked, recheck: Recheck, choose = safeFix): FixedText {
  const chooseSteadily = keepingFirstChoice(choose);
  const changes: FileChange[] = [];
  const passes: AppliedFix[][] = [];
  let current = original;
  let reencodes = false;
  while (passes.length < MAX_PASSES) {
    const remedies = chosenFixes(current, chooseSteadily);
    reencodes ||= remedies.some(({ fix }) => fix.reencodes);
    const pass = nextPass(current, remedies, (manifest, more = []) => recheck(manifest, [...changes, ...more]));
    if (!pass) break;
    changes.push(...pass.made.flatMap(({ fix }) => fix.files ?? []));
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
    made,
    files: combined(changes),
  };
}
