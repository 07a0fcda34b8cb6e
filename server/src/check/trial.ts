// Tests whether fixes obey the laws in docs/rules.md: it applies them, checks again, and compares the findings.
import { commentsOf } from '../analysis/comments';
import { groupBy } from '../base/collections';
import { isFaithful } from '../base/faithful';
import type { FileChange, Fix } from '../core/fix';
import type { Manifest } from '../core/manifest';
import type { Finding, Rule } from '../core/rule';
import { applyEdits, type TextEdit } from '../document/text-edit';
import { overlaps, type Span } from '../document/tree';
import { duplicateItem } from '../rules/duplicate-item';
import { duplicateKey } from '../rules/duplicate-key';
import { missingField } from '../rules/missing-field';
import { syntax } from '../rules/syntax';
import { unknownField } from '../rules/unknown-field';

/** Checks a manifest as it would be, with some other files changed. */
export type Recheck = (manifest: Manifest, changes?: readonly FileChange[]) => readonly Finding[];

export interface Checked {
  readonly manifest: Manifest;
  readonly findings: readonly Finding[];
}

/** A fix, the finding that it is for, and what it does to the text. */
export interface AppliedFix {
  readonly finding: Finding;
  readonly fix: Fix;
  readonly edits: readonly TextEdit[];
}

// How far from an edit a parser may stumble over it.
const SYNTAX_REACH = 80;

const IDENTITIES: readonly ((finding: Finding) => string)[] = [
  ({ rule, subject }) => `${rule.id} ${subject}`,
  // An edit may change what a list's item is called.
  ({ rule, pointer }) => `${rule.id} ${pointer}`,
];

/** The findings of `after` that are not in `expected`. Those of severity `info` are left out. */
function newFindings(expected: readonly Finding[], after: readonly Finding[]): Finding[] {
  let [known, fresh] = [expected, after.filter(({ rule }) => rule.severity !== 'info')];
  for (const identityOf of IDENTITIES) {
    const unmatched = groupBy(known, identityOf);
    fresh = fresh.filter((finding) => !unmatched.get(identityOf(finding))?.pop());
    known = [...unmatched.values()].flat();
  }
  return fresh;
}

/** For each character of the edited text, the fix that wrote it. */
function fixAtEachOffset(remedies: readonly AppliedFix[]): Map<number, AppliedFix> {
  const authors = new Map<number, AppliedFix>();
  const edits = remedies.flatMap((remedy) => remedy.edits.map((edit) => ({ ...edit, remedy })));
  let shift = 0;
  for (const { start, end, text, remedy } of edits.sort((a, b) => a.start - b.start)) {
    for (let at = 0; at <= text.length; at++) authors.set(start + shift + at, remedy);
    shift += text.length - (end - start);
  }
  return authors;
}

/** A fix that adds an entry elsewhere may leave a warning on that entry, but none on the value that it was for. */
const isOnItsValue = (fresh: Finding, { finding, edits }: AppliedFix): boolean =>
  `${fresh.pointer}/`.startsWith(`${finding.pointer}/`) || edits.some((edit) => overlaps(edit, finding.span));

/** A fix that only adds an entry may leave the author its next step: a file to make, or a blank to fill in. */
const uncoversNextStep = ({ finding, fix }: AppliedFix, { rule, span }: Finding, after: Manifest): boolean =>
  fix.edits?.every(({ op }) => op === 'insert' || op === 'append') === true &&
  (rule.isNextStep === true || (finding.rule === missingField && after.sourceOf(span) === '""'));

const CAUSED_BY_A_FIX: readonly Rule[] = [syntax, duplicateKey, duplicateItem, unknownField];

/** A fix may uncover a second mistake that the author had already made. */
const uncoversMistake = ({ fix }: AppliedFix, { rule }: Finding): boolean =>
  fix.mayUncover === true && !CAUSED_BY_A_FIX.includes(rule);

/** Law 1: the fixes that leave their finding, or bring a new one on their value. */
function fixesWithNewFindings(before: Checked, after: Checked, remedies: readonly AppliedFix[]): AppliedFix[] {
  const targets = new Set(remedies.map(({ finding }) => finding));
  const fresh = newFindings(
    before.findings.filter((finding) => !targets.has(finding)),
    after.findings,
  );
  if (fresh.length === 0) return [];
  const { path, lines, document } = after.manifest;
  const authors = fixAtEachOffset(remedies);
  const authorsOf = ({ start, end }: Span): AppliedFix[] =>
    Array.from({ length: end - start + 1 }, (_, at) => authors.get(start + at) ?? []).flat();
  const byPointer = groupBy(remedies, ({ finding }) => finding.pointer);
  const around = ({ start, end }: Span): Span => ({
    start: start - (/.*$/.exec(document.text.slice(Math.max(0, start - SYNTAX_REACH), start))?.[0].length ?? 0),
    end: end + (/.*/.exec(document.text.slice(end, end + SYNTAX_REACH))?.[0].length ?? 0),
  });

  return fresh.flatMap((each) => {
    const links = each.related.filter((place) => place.path === path).map(({ range }) => lines.span(range));
    const writers = [each.rule === syntax ? around(each.span) : each.span, ...links].flatMap(authorsOf);
    const atPointer = each.rule === syntax && remedies.length > 1 ? [] : (byPointer.get(each.pointer) ?? []);
    return [
      ...[...new Set(writers)].filter((remedy) => each.rule.severity === 'error' || isOnItsValue(each, remedy)),
      // The root's pointer is shared by findings that have nothing to do with each other.
      ...atPointer.filter(({ finding }) => each.pointer !== '' || (finding.rule === each.rule && each.rule !== syntax)),
    ].filter(
      (remedy) =>
        remedy.finding.rule === each.rule ||
        !(uncoversNextStep(remedy, each, after.manifest) || uncoversMistake(remedy, each)),
    );
  });
}

/** A `#!` line, or a mistyped one such as `# !/bin/sh`, is not a comment, so a fix may change it. */
function losesComment({ path, before = '', edits }: FileChange): boolean {
  const commentsIn = (text: string): string[] => commentsOf(path, text).filter((comment) => !/^#\s*[!/]/.test(comment));
  const kept = new Set(commentsIn(applyEdits(before, edits)));
  return commentsIn(before).some((comment) => !kept.has(comment));
}

/** Laws 2 and 3: whether a fix keeps what the author wrote, and its meaning. */
function keepsMeaning({ document }: Manifest, { fix, edits }: AppliedFix): boolean {
  if (fix.kind === 'removal') return true;
  if (fix.files?.some(losesComment)) return false;
  const keepsComments = edits.every(({ start, end }) =>
    document.comments
      .filter((comment) => start <= comment.start && comment.start < end)
      .every((comment) =>
        edits.some(({ text }) => text.includes(document.text.slice(comment.start, comment.end).trimEnd())),
      ),
  );
  const [only, second] = fix.edits ?? [];
  if (!keepsComments || !only || second) return keepsComments;
  if (only.op === 'rename') return isFaithful(only.member.key, only.key);
  return (
    only.op !== 'set' ||
    only.node.type !== 'string' ||
    typeof only.value !== 'string' ||
    isFaithful(only.node.value, only.value)
  );
}

/** Applies fixes that do not overlap. Gives the result, and those of them that break a law. */
export function trial(
  before: Checked,
  remedies: readonly AppliedFix[],
  recheck: Recheck,
): { after: Checked; unlawful: Set<AppliedFix> } {
  const manifest = before.manifest.withText(
    applyEdits(
      before.manifest.document.text,
      remedies.flatMap(({ edits }) => edits),
    ),
  );
  const after = {
    manifest,
    findings: recheck(
      manifest,
      remedies.flatMap(({ fix }) => fix.files ?? []),
    ),
  };
  const untrue = remedies.filter((remedy) => !keepsMeaning(before.manifest, remedy));
  return { after, unlawful: new Set([...untrue, ...fixesWithNewFindings(before, after, remedies)]) };
}

/** The fixes to offer for one finding. Each costs a check, so this is for when somebody asks, never for a keystroke. */
export function lawfulFixes(before: Checked, finding: Finding, recheck: Recheck): Fix[] {
  return finding.candidates().flatMap((fix, index) => {
    // A change of encoding cannot be tried before the file is saved.
    const isTriable = !fix.reencodes;
    const remedy = { finding, fix, edits: before.manifest.write(fix.edits ?? []) };
    if (isTriable && trial(before, [remedy], recheck).unlawful.size > 0) return [];
    // A removal that was not the first choice must not become the preferred fix because the others were dropped.
    return index > 0 && fix.kind === 'removal' ? { ...fix, arbitrary: true } : fix;
  });
}
