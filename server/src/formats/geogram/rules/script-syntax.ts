import { dirname, relative } from '../../../base/paths';
import { printable, quote, shorten } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { demandsOf } from '../scripts/demands';
import { locateIn, scriptAt, withImports } from '../scripts/script';

export const scriptSyntax: Rule = {
  id: 'script-syntax',
  severity: 'error',
  summary:
    'A script, or one that it imports from the package, does not parse as an ES module. It is reported once, on the first field that leads to it.',
  why: 'Geogram cannot load the script, so nothing in it runs.',
  *check(context) {
    const entries = demandsOf(context.manifest.root).flatMap(({ script: site }) => {
      const script = scriptAt(site, context);
      return script ? { site, script } : [];
    });
    // A script that a field names is reported there, not on another that imports it.
    const seen = new Set(entries.map(({ script }) => script.path));
    const pending = new Set(seen);
    for (const { site, script: entry } of entries) {
      if (!pending.delete(entry.path)) continue;
      seen.delete(entry.path);
      for (const script of withImports(context, entry, seen)) {
        if (!script.failure) continue;
        const place = locateIn(script, script.failure);
        const reason = printable(shorten(script.failure.reason, 120));
        yield {
          site,
          message: `${quote(relative(dirname(context.manifest.path), script.path))} does not parse, so Geogram cannot load it. Line ${place.range.start.line + 1}: ${reason}.`,
          related: [{ ...place, message: reason }],
        };
      }
    }
  },
};
