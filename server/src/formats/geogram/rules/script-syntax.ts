import { dirname, relative } from '../../../base/paths';
import { printable, quote, shorten } from '../../../base/wording';
import { locateIn } from '../../../code/script';
import type { Rule } from '../../../core/rule';
import { codeOf, scriptsByField } from '../scripts/code';

export const scriptSyntax: Rule = {
  id: 'script-syntax',
  severity: 'error',
  summary:
    'A script, or one that it imports from the package, does not parse as an ES module. It is reported once, on the first field that leads to it.',
  why: 'Geogram cannot load the script, so nothing in it runs.',
  *check(context) {
    if (!codeOf(context)?.graph.gaps.some(({ script }) => script.failure)) return;
    for (const [script, site] of scriptsByField(context)) {
      if (!script.failure) continue;
      const place = locateIn(script, script.failure);
      const reason = printable(shorten(script.failure.reason, 120));
      yield {
        site,
        message: `${quote(relative(dirname(context.manifest.path), script.path))} does not parse, so Geogram cannot load it. Line ${place.range.start.line + 1}: ${reason}.`,
        related: [{ ...place, message: reason }],
      };
    }
  },
};
