// The commands and settings that an app's source names.
import { code } from '../../../base/markdown';
import { basename } from '../../../base/paths';
import { locateIn, rewriting, type Script } from '../../../code/script';
import type { ApiUse } from '../../../code/uses';
import type { Context } from '../../../core/context';
import type { FileChange } from '../../../core/fix';
import type { Related } from '../../../core/location';
import type { Choice, CodeUse, CodeUses, SymbolKind } from '../../../core/meaning';
import { declaredElsewhere, sitesOf } from '../../../core/symbols';
import type { Span } from '../../../document/tree';
import { command, setting } from '../symbols';
import { COMMAND_CALLS, HANDLERS, isOneOf, SETTING_CALLS } from './sdk';
import { type AppSource, sourceOf } from './source';

export const changeOf = ({ script, ...span }: NonNullable<ApiUse['literal']>, text: string): FileChange => ({
  path: script.path,
  before: script.text,
  edits: [rewriting(script, span, text)],
});

function toCodeUses(kind: SymbolKind, uses: readonly ApiUse[]): CodeUse[] {
  return uses.flatMap((use) => {
    const { literal } = use;
    if (!literal) return [];
    return {
      kind,
      name: literal.text,
      isDefinition: isOneOf(HANDLERS, use),
      location: locateIn(literal.script, { start: literal.start + 1, end: literal.end - 1 }),
      rewrite: (name: string) => changeOf(literal, name),
    };
  });
}

function obstacleTo(source: AppSource, isCommand: boolean, name: string): Related | undefined {
  const at = ({ script, ...span }: Span & { script: Script }, message: string): Related => ({
    ...locateIn(script, span),
    message,
  });
  const [gap] = source.graph.gaps;
  if (gap) {
    return at(
      { ...gap.span, script: gap.script },
      gap.script.module ? 'has an import that cannot be followed' : 'cannot be read',
    );
  }

  const [calls, paths] = isCommand ? [source.commands, COMMAND_CALLS] : [source.settings, SETTING_CALLS];
  const computed = calls.filter(({ literal, prefix }) => !literal && name.startsWith(prefix));
  const hidden = source.hiding(paths);
  const isPassed = ({ script, start }: Span & { script: Script }): boolean =>
    calls.some(({ literal }) => literal?.script === script && literal.start === start);
  const loose = source.strings.get(name)?.find((literal) => !isPassed(literal));
  if (loose && (computed.length > 0 || hidden)) return at(loose, 'has the name in a string that may reach the SDK');

  // A name that is wholly computed, and spelt nowhere, comes from outside the source. But a handler must be somewhere.
  const isHandled = !isCommand || source.handlers.some(({ literal }) => literal?.text === name);
  const built = computed.find((use) => use.prefix !== '' || (!isHandled && isOneOf(HANDLERS, use)));
  if (built) return at(built, 'computes a name that may be this one');
  return hidden && !isHandled ? at(hidden, 'hands the SDK to code that is not followed') : undefined;
}

export function codeUses(context: Context): CodeUses | undefined {
  const source = sourceOf(context);
  return (
    source && {
      uses: [...toCodeUses(command, source.commands), ...toCodeUses(setting, source.settings)],
      obstacleTo: (kind, name) => obstacleTo(source, kind === command, name),
    }
  );
}

/** The names of a kind that the code uses, and that nothing declares. */
export function undeclaredInCode(kind: SymbolKind, context: Context): Choice[] {
  const own = new Set(sitesOf(context.manifest, kind, 'declaration').map(({ name }) => name));
  const isForeign = (name: string): boolean =>
    kind.builtIn?.some(({ value }) => value === name) === true || declaredElsewhere(context, kind, name) !== undefined;
  return (codeUses(context)?.uses ?? [])
    .filter((use) => use.kind === kind && !own.has(use.name) && (use.isDefinition || !isForeign(use.name)))
    .map(({ name, isDefinition, location }) => ({
      value: name,
      doc: `${isDefinition ? 'Handled' : 'Used'} in ${code(basename(location.path))}.`,
    }));
}
