import type { Rule } from '../core/rule';

export const syntax: Rule = {
  id: 'syntax',
  severity: 'error',
  summary:
    'The file is not strict JSON, or not TOML 1.0. A file with merge-conflict markers gets one finding for each conflict, and no other.',
  why: 'A strict reader cannot read the file at all. Comments, trailing commas and the additions of TOML 1.1 pass in many editors, but in none of these formats.',
  fix: 'Removes a comment or a trailing comma, adds a missing comma, quote or bracket, or straightens curly quotes.',
  *check({ manifest }) {
    for (const problem of manifest.document.problems) {
      const { span, message, repair, alternative } = problem;
      yield {
        site: manifest.root,
        span,
        message,
        problem,
        safe: repair?.safe,
        fixes: () =>
          [repair ?? [], alternative ?? []]
            .flat()
            .map(({ kind, title, edits }) => ({ kind, title, edits: [{ op: 'splice', edits }] })),
      };
    }
  },
};
