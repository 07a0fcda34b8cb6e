import type { Code } from '../../../analysis/code';
import { toCause, type Uncertainty } from '../../../analysis/gaps';
import { relatedAt, rewriteStrings, type Script } from '../../../analysis/modules/script';
import type { PropertyString } from '../../../analysis/properties';
import { groupBy } from '../../../base/collections';
import { named, nearest } from '../../../base/nearest';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import type { Fix } from '../../../core/fix';
import type { PackageFiles } from '../../../core/package-files';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import type { Span } from '../../../document/tree';
import { scriptsByField, sourceOf } from '../code/code';
import { allScripts, mentionsOf } from '../code/mentions';

// As in `globalThis[name] = …` and `Object.assign(globalThis, …)`.
const COMPUTES_A_GLOBAL = /\b(?:globalThis|self)\s*\[(?!\s*["'][\w$]*["']\s*\])|\(\s*(?:globalThis|self)\s*,/;
const OUTCOME = 'so the widget does nothing. Add the function, or correct the name.';

/** Any variable or member of that name may be the function, since the documents do not say where Geogram looks. */
function mayDefine(script: Script, name: string, files: PackageFiles): boolean {
  const { inStrings, isInCode } = mentionsOf(name, script, files);
  const isKey = ({ start, end }: Span): boolean => {
    const [before, after] = [script.text.slice(Math.max(0, start - 80), start), script.text.slice(end + 1, end + 20)];
    return /^\s*(?:\]\s*=|\()/.test(after) || (/^\s*:/.test(after) && /[{,]\s*["']$/.test(before));
  };
  return isInCode || inStrings.some(isKey);
}

/** The handlers for which no function is seen, and what may hide one. */
function unresolvedHandlers(context: Context): { names: [string, PropertyString[]][]; doubt?: Uncertainty } {
  const [source, files] = [sourceOf(context), context.files];
  if (!source || !files) return { names: [] };
  const { code, handlers } = source;
  const isDeclared = (name: string): boolean =>
    [...code.modules.values()].some(({ topLevelNames, exports }) => topLevelNames.has(name) || exports.has(name));
  const undeclared = [...handlers].filter(([name]) => !isDeclared(name));
  const scripts = undeclared.length > 0 ? allScripts(code, files) : [];
  const computing = scripts.find(({ text }) => COMPUTES_A_GLOBAL.test(text));
  return {
    names: undeclared.filter(([name]) => !scripts.some((script) => mayDefine(script, name, files))),
    doubt:
      code.gaps[0] ?? (computing && { script: computing, start: 0, end: 0, reason: 'computes the name of a global' }),
  };
}

function fixesToNearest(name: string, uses: readonly PropertyString[], { modules }: Code): Fix[] {
  const functions = [...modules].flatMap(([{ text }, { topLevelNames, exports }]) =>
    [...topLevelNames].filter((each) => exports.has(each) || text.includes(`function ${each}`)),
  );
  return nearest(name, named(new Set(functions))).map((to) => ({
    title: `Change to ${quote(to)}`,
    files: Array.from(
      groupBy(uses, ({ script }) => script),
      ([script, own]) => rewriteStrings(script, own, to),
    ),
  }));
}

export const handlerMissing: Rule = {
  id: 'handler-missing',
  severity: 'warning',
  summary: "A widget's handler, such as `onPressed`, names a function that no script of the package has.",
  why: 'A handler is the name of a function, as text. With no such function, using the widget does nothing.',
  fix: 'Changes the name to that of the nearest function.',
  *check(context) {
    const { names, doubt } = unresolvedHandlers(context);
    const code = sourceOf(context)?.code;
    if (!code || names.length === 0) return;
    if (doubt) return yield* gapIf(toCause(doubt), context.manifest.root.at('entry_points'), 'the handlers');
    const fields = scriptsByField(code, context);
    for (const [name, uses] of names) {
      const [first] = uses;
      const site = first && fields.get(first.script);
      if (!site) continue;
      yield {
        site,
        subject: name,
        message: `${quote(basename(first.script.path))} gives ${quote(first.key)} the name ${quote(name)}, but no script has such a function, ${OUTCOME}`,
        related: [relatedAt(first, 'Named here')],
        causes: () => uses.map((use) => relatedAt(use, `No script has a function ${quote(name)}, ${OUTCOME}`)),
        fixes: () => fixesToNearest(name, uses, code),
      };
    }
  },
};
