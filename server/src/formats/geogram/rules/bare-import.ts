import type { Code } from '../../../analysis/code';
import type { Edge } from '../../../analysis/modules/graph';
import { locate, relatedAt, rewriteStrings } from '../../../analysis/modules/script';
import { isRelativeImport } from '../../../analysis/parse/module';
import { groupBy } from '../../../base/collections';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { faultyImports } from '../code/imports';
import { LANGUAGE } from '../code/language';

export const bareImport: Rule = {
  id: 'bare-import',
  severity: 'warning',
  summary: 'A script imports a name that is no relative path.',
  why: 'Nothing installs packages, so the script must be bundled first.',
  fix: 'Adds `./` where the name is that of a file beside the script.',
  *check(context) {
    const isBare = ({ kind, specifier, script }: Edge, { modules }: Code): boolean => {
      const module = modules.get(script);
      return kind !== 'computed' && !isRelativeImport(specifier) && module !== undefined && !module.commonJs;
    };
    for (const all of groupBy(faultyImports(context, isBare), ({ edge }) => edge.specifier).values()) {
      const [{ edge, site } = {}] = all;
      if (!edge || !site) continue;
      const { script, specifier } = edge;
      const beside = `./${specifier.replace(/^\//, '')}`;
      yield {
        site,
        message: `${quote(basename(script.path))} imports ${quote(specifier)}, which is no relative path, and nothing installs packages. Bundle it into the script first.`,
        related: [{ ...locate(edge), message: 'Imported here' }],
        causes: () =>
          all.map((each) =>
            relatedAt(
              each.edge,
              `Nothing installs packages, so ${quote(specifier)} must be bundled into the script first.`,
            ),
          ),
        fixes: () =>
          context.files && LANGUAGE.resolve(context.files, script, beside).is === 'file'
            ? [{ title: `Import ${quote(beside)}`, files: [rewriteStrings(script, [edge], beside)] }]
            : [],
      };
    }
  },
};
