import type { Code } from '../../../analysis/code';
import { type Edge, isAsset } from '../../../analysis/modules/graph';
import { locate, relatedAt, rewriteStrings } from '../../../analysis/modules/script';
import { groupBy } from '../../../base/collections';
import { basename, dirname, relative } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import type { Check } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { fileMissing } from '../../../rules/file-missing';
import { scriptsByField, sourceOf } from './code';

/** The imports that `isFaulty` picks, each with the first field that leads to its script. */
export function faultyImports(
  context: Context,
  isFaulty: (edge: Edge, code: Code) => boolean,
): { edge: Edge; site: Site }[] {
  const code = sourceOf(context)?.code;
  if (!code) return [];
  const { graph } = code;
  const edges = [...graph.scripts.values()].flatMap((script) =>
    graph.edgesOf(script).filter((edge) => isFaulty(edge, code)),
  );
  const fields = edges.length > 0 ? scriptsByField(code, context) : undefined;
  return edges.flatMap((edge) => {
    const site = fields?.get(edge.script);
    return site ? { edge, site } : [];
  });
}

export const hasImportedScripts: Check = function* (context) {
  const missing = faultyImports(context, ({ target, specifier }) => target.is === 'missing' && !isAsset(specifier));
  for (const all of groupBy(
    missing,
    ({ edge: { target } }) => target.is === 'missing' && target.lookup.path,
  ).values()) {
    const [{ edge, site } = {}] = all;
    if (!site || edge?.target.is !== 'missing') continue;
    const {
      script,
      specifier,
      target: { lookup },
    } = edge;
    const spelling =
      lookup.found === 'misspelt'
        ? relative(dirname(script.path), lookup.path).replace(/^(?!\.\.\/)/, './')
        : undefined;
    const state = spelling ? `is ${quote(spelling)} on disk` : 'is not in the package';
    yield {
      rule: fileMissing,
      site,
      message: `${quote(basename(script.path))} imports ${quote(specifier)}, which ${state}, so it cannot be loaded. ${spelling ? 'Letter case counts.' : 'Add the script, or correct the import.'}`,
      related: [{ ...locate(edge), message: 'Imported here' }],
      causes: () =>
        all.map((each) =>
          relatedAt(each.edge, `${quote(each.edge.specifier)} ${state}, so this script cannot be loaded.`),
        ),
      fixes: () =>
        spelling ? [{ title: `Import ${quote(spelling)}`, files: [rewriteStrings(script, [edge], spelling)] }] : [],
    };
  }
};
