import { basename, dirname, relative } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { locateIn, rewriting } from '../../../code/script';
import type { Check } from '../../../core/rule';
import { fileMissing } from '../../../rules/file-missing';
import { codeOf, scriptsByField } from './code';

export const hasImportedScripts: Check = function* (context) {
  const gaps = codeOf(context)?.graph.gaps.filter(({ absent }) => absent) ?? [];
  const fields = gaps.length > 0 ? scriptsByField(context) : undefined;
  const reported = new Set<string>();
  for (const { script, span, absent } of gaps) {
    const site = fields?.get(script);
    if (!site || !absent || reported.has(absent.lookup.path)) continue;
    const { specifier, lookup } = absent;
    reported.add(lookup.path);
    const spelling =
      lookup.found === 'misspelt'
        ? relative(dirname(script.path), lookup.path).replace(/^(?!\.\.\/)/, './')
        : undefined;
    const state = spelling ? `is ${quote(spelling)} on disk` : 'is not in the package';
    yield {
      rule: fileMissing,
      site,
      message: `${quote(basename(script.path))} imports ${quote(specifier)}, which ${state}, so it cannot be loaded. ${spelling ? 'Letter case counts.' : 'Add the script, or correct the import.'}`,
      related: [{ ...locateIn(script, span), message: 'Imported here' }],
      fixes: () =>
        spelling
          ? [
              {
                title: `Import ${quote(spelling)}`,
                file: { path: script.path, before: script.text, edits: [rewriting(script, span, spelling)] },
              },
            ]
          : [],
    };
  }
};
