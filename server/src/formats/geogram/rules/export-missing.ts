import { remembered } from '../../../base/collections';
import { named, nearest } from '../../../base/nearest';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { changeTo } from '../../../core/edits';
import type { Fix, Rule } from '../../../core/rule';
import { lineBreakOf } from '../../../document/layout';
import { insertAt } from '../../../document/text-edit';
import { demandsOf } from '../scripts/demands';
import { type Exports, exportsOf } from '../scripts/exports';
import { type Script, scriptAt } from '../scripts/script';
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
    "A hook's `function` is not exported by its script; or `api` lacks `init`, `cli` lacks `main`, `gui` lacks `render`.",
  why: 'Geogram calls the function by that name, so the hook or the entry point fails when it is first used.',
  fix: 'Changes the name to the nearest export, or adds the export to the script.',
  *check(context) {
    const known = new Map<string, Exports>();
    for (const demand of demandsOf(context.manifest.root)) {
      const { name, named: nameSite } = demand;
      const script = name && scriptAt(demand.script, context);
      if (!script) continue;
      const { names, complete } = remembered(known, script.path, () => exportsOf(context, script));
      if (!complete || names.has(name)) continue;
      const caller = nameSite
        ? 'this hook has nothing to call'
        : `Geogram cannot start the "${String(demand.script.key)}" entry point`;
      yield {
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
