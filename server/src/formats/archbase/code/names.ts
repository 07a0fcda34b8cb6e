import { toCodeUses } from '../../../analysis/calls';
import { code } from '../../../base/markdown';
import { basename } from '../../../base/paths';
import type { CodeUse } from '../../../core/code-support';
import type { Context } from '../../../core/context';
import { Manifest } from '../../../core/manifest';
import type { Choice, SymbolKind } from '../../../core/meaning';
import { declaredElsewhere, sitesOf } from '../../../core/symbols';
import { command, setting } from '../symbols';
import { sourceOf } from './code';

// The commands and settings that an app's source names.

export function codeUses(context: Context): CodeUse[] {
  const source = sourceOf(context);
  if (!source) return [];
  return [
    ...toCodeUses(command, source.handlers, true),
    ...toCodeUses(command, source.executions),
    ...toCodeUses(setting, source.settings),
  ];
}

/** The names of a kind that the code uses, and that nothing declares. */
export function undeclaredInCode(kind: SymbolKind, context: Context): Choice[] {
  const own = new Set(ownNames(context.manifest, kind));
  const isForeign = (name: string): boolean =>
    kind.builtIn?.some(({ value }) => value === name) === true || declaredElsewhere(context, kind, name) !== undefined;
  return codeUses(context)
    .filter((use) => use.kind === kind && !own.has(use.name) && (use.isDefinition || !isForeign(use.name)))
    .map(({ name, isDefinition, location }) => ({
      value: name,
      doc: `${isDefinition ? 'Handled' : 'Used'} in ${code(basename(location.path))}.`,
    }));
}

export const ownNames = (manifest: Manifest, kind: SymbolKind): string[] =>
  sitesOf(manifest, kind, 'declaration').map(({ name }) => name);
