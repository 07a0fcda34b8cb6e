import { toCause } from '../../../analysis/gaps';
import { locate, placeIn } from '../../../analysis/modules/script';
import { dirname, relative } from '../../../base/paths';
import { printable, quote, shorten } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { scriptsByField, sourceOf } from '../code/code';
import { isCommonJs } from '../code/language';

const NO_MODULE = 'This is CommonJS, and Geogram loads only ES modules. Use "export" and "import".';

export const scriptSyntax: Rule = {
  id: 'script-syntax',
  severity: 'error',
  summary:
    'A script, or one that it imports from the package, does not parse as an ES module, or is CommonJS. It is reported once, on the first field that leads to it.',
  why: 'Geogram cannot load the script, so nothing in it runs.',
  *check(context) {
    const code = sourceOf(context)?.code;
    if (!code) return;
    const unparsed = code.gaps.find(({ script }) => !code.modules.has(script) && !code.failures.has(script));
    yield* gapIf(unparsed && toCause(unparsed), context.manifest.root.at('entry_points'), 'the syntax');
    if (code.failures.size === 0 && ![...code.modules.values()].some(isCommonJs)) return;
    for (const [script, site] of scriptsByField(code, context)) {
      const [failure, module] = [code.failures.get(script), code.modules.get(script)];
      const span = failure ?? (module && isCommonJs(module) ? module.commonJs : undefined);
      if (!span) continue;
      const place = locate(placeIn(script, span));
      const reason = failure ? printable(shorten(failure.reason, 120)) : 'Use "export" and "import" in place of this';
      yield {
        site,
        message: `${quote(relative(dirname(context.manifest.path), script.path))} ${failure ? 'does not parse' : 'is CommonJS and no ES module'}, so Geogram cannot load it. Line ${place.range.start.line + 1}: ${reason}.`,
        related: [{ ...place, message: reason }],
        // An editor reports a script's syntax by itself.
        causes: () => (failure ? [] : [{ ...place, message: NO_MODULE }]),
      };
    }
  },
};
