import { named, nearest } from '../../../base/nearest';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { exportsOf, follow } from '../../../code/exports';
import { locateIn, type Script } from '../../../code/script';
import { changeTo } from '../../../core/edits';
import type { Fix } from '../../../core/fix';
import type { Rule } from '../../../core/rule';
import { lineBreakOf } from '../../../document/layout';
import { insertAt } from '../../../document/text-edit';
import { codeOf, scriptAt } from '../scripts/code';
import { demandsOf } from '../scripts/demands';
import { stubOf } from '../scripts/stubs';

function addExport(script: Script, name: string): Fix {
  const { text, path, module } = script;
  const gap = text === '' ? '' : /[\r\n]$/.test(text) ? '\n' : '\n\n';
  const addition = module?.topLevelNames.has(name) ? `export { ${name} };\n` : stubOf(name);

  return {
    title: `Export ${quote(name)} from ${basename(path)}`,
    file: { path, before: text, edits: [insertAt(text.length, (gap + addition).replaceAll('\n', lineBreakOf(text)))] },
  };
}

export const exportMissing: Rule = {
  id: 'export-missing',
  severity: 'error',
  summary:
    "A hook's `function` is not exported by its script; or `api` lacks `init`, `cli` lacks `main`, `gui` lacks `render`; or the export is a literal, which cannot be called.",
  why: 'Geogram calls the function by that name, so the hook or the entry point fails when it is first used.',
  fix: 'Changes the name to the nearest export, or adds the export to the script.',
  *check(context) {
    const graph = codeOf(context)?.graph;
    for (const demand of demandsOf(context.manifest.root)) {
      const { name, named: nameSite } = demand;
      const script = name && scriptAt(demand.script, context);
      if (!graph || !script) continue;
      const { names, unfollowed } = exportsOf(graph, script);
      const caller = nameSite
        ? 'this hook has nothing to call'
        : `Geogram cannot start the "${String(demand.script.key)}" entry point`;
      const exported = names.get(name);
      const value = exported?.reference ? follow(graph, exported.script, exported.reference).exported : exported;
      if (value?.isUncallable) {
        yield {
          site: nameSite ?? demand.script,
          message: `${quote(demand.script.text ?? '')} exports ${quote(name)} as a value that cannot be called, so ${caller}. Make it a function.`,
          related: [{ ...locateIn(value.script, value), message: 'Exported here' }],
        };
      }
      if (exported || unfollowed.length > 0) continue;
      yield {
        related: [{ ...locateIn(script, { start: 0, end: 0 }), message: 'The script' }],
        site: nameSite ?? demand.script,
        message: `${quote(demand.script.text ?? '')} does not export ${quote(name)}, so ${caller}. Export a function of that name.`,
        fixes() {
          const renames = nameSite ? nearest(name, named(names.keys())).map((other) => changeTo(nameSite, other)) : [];
          return script.module?.topLevelNames.has(name)
            ? [addExport(script, name), ...renames]
            : [...renames, addExport(script, name)];
        },
      };
    }
  },
};
