// The comments that silence a rule on one line.
import { didYouMean, named, nearest } from '../base/nearest';
import { quote } from '../base/wording';
import type { Manifest } from '../core/manifest';
import type { Fault } from '../core/rule';
import { startsLine } from '../document/layout';
import { replace } from '../document/text-edit';
import type { Span } from '../document/tree';
import { commonRules } from '../rules';
import { unknownName } from '../rules/unknown-name';

export const DISABLE_NEXT_LINE = 'waybill-disable-next-line';

// Anything after " -- " is the author's reason.
const DIRECTIVE = /^#\s*waybill-disable-(next-)?line(?![\w-])(.*?)(?:\s--\s.*)?$/d;

export interface Directive {
  readonly comment: Span;
  readonly isAbove: boolean;
  /** The line that it silences. */
  readonly line: number;
  readonly rules: readonly { readonly id: string; readonly span: Span }[];
}

export function directivesIn({ document: { text, comments }, format, lines }: Manifest): Directive[] {
  if (!format.syntax.hasComments || !text.includes('waybill-disable')) return [];
  const lineOf = ({ start }: Span): number => lines.position(start).line;
  const commentLines = new Set(comments.filter(({ start }) => startsLine(text, start)).map(lineOf));
  return comments.flatMap((comment) => {
    const match = DIRECTIVE.exec(text.slice(comment.start, comment.end));
    if (!match) return [];
    const start = comment.start + (match.indices?.[2]?.[0] ?? 0);
    const rules = Array.from(match[2]?.matchAll(/[^\s,]+/g) ?? [], ({ 0: id, index }) => ({
      id,
      span: { start: start + index, end: start + index + id.length },
    }));
    const isAbove = match[1] !== undefined;
    let line = lineOf(comment) + Number(isAbove);
    while (isAbove && commentLines.has(line)) line++;
    return { comment, isAbove, line, rules };
  });
}

/** A directive that names no rule, or a misspelt one, silences nothing. */
export function* faultsInDirectives(
  { root: site, format }: Manifest,
  directives: readonly Directive[],
): Iterable<Fault> {
  const known = directives.length > 0 ? named([...commonRules, ...format.rules].map(({ id }) => id)) : [];
  for (const { comment, rules } of directives) {
    if (rules.length === 0) {
      yield {
        rule: unknownName,
        site,
        span: comment,
        message: 'This comment names no rule, so it silences nothing. Add the id of one.',
      };
    }
    for (const { id, span } of rules.filter((rule) => !known.some(({ value }) => value === rule.id))) {
      const near = nearest(id, known);
      yield {
        rule: unknownName,
        site,
        span,
        message: `${quote(id)} is not a rule for this format, so the comment does not silence it.${didYouMean(near)}`,
        fixes: () =>
          near.map((each) => ({
            title: `Change to "${each}"`,
            edits: [{ op: 'splice', edits: [replace(span, each)] }],
          })),
      };
    }
  }
}
