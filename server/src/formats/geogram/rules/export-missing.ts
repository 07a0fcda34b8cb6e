import type { Code } from '../../../analysis/code';
import { toCause } from '../../../analysis/gaps';
import { type ExportSearch, exportsOf } from '../../../analysis/modules/exports';
import { locate, relatedAt, type Script } from '../../../analysis/modules/script';
import type { Module } from '../../../analysis/parse/module';
import { named, nearest } from '../../../base/nearest';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { changeTo } from '../../../core/edits';
import { whyUnopened } from '../../../core/files';
import type { Fix } from '../../../core/fix';
import { startOf } from '../../../core/location';
import type { Rule } from '../../../core/rule';
import { type Cause, gapIf } from '../../../core/unchecked';
import { lineBreakOf } from '../../../document/layout';
import { insertAt } from '../../../document/text-edit';
import { exportAt, isUncallable, scriptAt, sourceOf } from '../code/code';
import { demandsOf } from '../code/demands';
import { isCommonJs } from '../code/language';
import { stubOf } from '../code/stubs';

function addExport({ text, path }: Script, module: Module, name: string): Fix {
  const gap = text === '' ? '' : /[\r\n]$/.test(text) ? '\n' : '\n\n';
  const addition = module.topLevelNames.has(name) ? `export { ${name} };\n` : stubOf(name);

  return {
    title: `Export ${quote(name)} from ${basename(path)}`,
    files: [
      { path, before: text, edits: [insertAt(text.length, (gap + addition).replaceAll('\n', lineBreakOf(text)))] },
    ],
  };
}

/** What keeps a script's exports from being known. */
function causeOfDoubt({ unparsed, unfollowed: [edge] }: ExportSearch, { gaps }: Code): Cause | undefined {
  const doubt = edge
    ? { ...edge, reason: 'exports all of a module that is not read', advice: 'Export each function by its name.' }
    : gaps.find((gap) => unparsed.includes(gap.script));
  return doubt && toCause(doubt);
}

export const exportMissing: Rule = {
  id: 'export-missing',
  severity: 'error',
  summary:
    "A hook's `function` is not exported by its script; or `api` lacks `init`, `cli` lacks `main`, `gui` lacks `render`; or the export is a literal, which cannot be called.",
  why: 'Geogram calls the function by that name, so the hook or the entry point fails when it is first used.',
  fix: 'Changes the name to the nearest export, or adds the export to the script.',
  *check(context) {
    const code = sourceOf(context)?.code;
    if (!code) return;
    for (const demand of demandsOf(context.manifest.root)) {
      const { name, named: nameSite } = demand;
      const script = scriptAt(code, demand.script, context);
      const module = script && code.modules.get(script);
      const search = name === undefined ? undefined : exportAt(code, demand.script, name, context);
      if (name === undefined) continue;
      const site = nameSite ?? demand.script;
      const cause = search ? causeOfDoubt(search, code) : whyUnopened(demand.script, context);
      yield* gapIf(cause, site, `the export ${quote(name)}`);
      if (!script || !module || !search || isCommonJs(module)) continue;
      const { found, unparsed, unfollowed } = search;
      const caller = nameSite
        ? 'this hook has nothing to call'
        : `Geogram cannot start the "${String(demand.script.key)}" entry point`;
      if (found && isUncallable(code, found)) {
        yield {
          site,
          message: `${quote(demand.script.text ?? '')} exports ${quote(name)} as a value that cannot be called, so ${caller}. Make it a function.`,
          related: [{ ...locate(found), message: 'Exported here' }],
          causes: () => [relatedAt(found, `${quote(name)} cannot be called, so ${caller}. Make it a function.`)],
        };
      }
      if (found || unparsed.length + unfollowed.length > 0) continue;
      yield {
        site,
        related: [{ ...startOf(script.path), message: 'The script' }],
        message: `${quote(demand.script.text ?? '')} does not export ${quote(name)}, so ${caller}. Export a function of that name.`,
        fixes() {
          const exported = named(exportsOf(code.graph, code.modules, script).keys());
          const renames = nameSite ? nearest(name, exported).map((other) => changeTo(nameSite, other)) : [];
          // A script that sets `module.exports` where it can has the function there, and an empty one would hide that.
          const additions = module.commonJs ? [] : [addExport(script, module, name)];
          return module.topLevelNames.has(name) ? [...additions, ...renames] : [...renames, ...additions];
        },
      };
    }
  },
};
