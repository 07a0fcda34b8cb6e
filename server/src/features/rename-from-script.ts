// Finds what F2 is on in a script, where that is a place which a rename from the manifest would edit.
import { unusedName } from '../base/names';
import type { Context } from '../core/context';
import type { SymbolKind, SymbolUse } from '../core/meaning';
import { declaredElsewhere, sitesOf } from '../core/symbols';
import { overlaps, type Span } from '../document/tree';
import { type DefinedName, definedNameOf } from './rename-defined';

const MAX_LENGTH = 200;

/** The run of characters around an offset that `part` matches. */
function runAt(text: string, offset: number, part: string): Span {
  const before = new RegExp(`${part}*$`, 'u').exec(text.slice(Math.max(0, offset - MAX_LENGTH), offset));
  const after = new RegExp(`^${part}*`, 'u').exec(text.slice(offset, offset + MAX_LENGTH));
  return { start: offset - (before?.[0].length ?? 0), end: offset + (after?.[0].length ?? 0) };
}

/** A function that the manifest names, at its export, an import of it, or a string that surely means it. */
export function definedNameInScript(
  context: Context,
  path: string,
  text: string,
  offset: number,
): DefinedName | undefined {
  const span = runAt(text, offset, String.raw`[\p{ID_Continue}$]`);
  const name = text.slice(span.start, span.end);
  for (const site of context.manifest.sites) {
    const renaming = site.text === name ? site.field.meaning.renaming?.(site, context) : undefined;
    if (typeof renaming !== 'object') continue;
    const other = unusedName(name, (each) => text.includes(each));
    const changes = renaming.changes(other);
    const inStrings = renaming
      .traces()
      .flatMap(({ is, rewrite }) => (is === 'use' ? rewrite?.(other) : undefined) ?? []);
    const edits =
      typeof changes === 'string'
        ? []
        : [...changes, ...inStrings].flatMap((each) => (each.path === path ? each.edits : []));
    const defined = edits.some((edit) => overlaps(edit, span)) && definedNameOf(context, site);
    if (defined) return { ...defined, span };
  }
  return undefined;
}

/** A string that spells a declared name, such as an app's id, whatever call it is for. */
export function symbolSpeltInScript(
  context: Context,
  text: string,
  offset: number,
): (SymbolUse & { readonly span: Span }) | undefined {
  const span = runAt(text, offset, '[^"\'`\\n]');
  const name = text.slice(span.start, span.end);
  const isQuoted = /["'`]/.test(text.charAt(span.end)) && text[span.start - 1] === text[span.end];
  const kinds = new Set(context.manifest.sites.flatMap(({ field }) => field.meaning.declares ?? []));
  const isDeclared = (kind: SymbolKind): boolean =>
    sitesOf(context.manifest, kind, 'declaration').some((each) => each.name === name) ||
    declaredElsewhere(context, kind, name) !== undefined;
  const kind = isQuoted && [...kinds].find((each) => each.isInCode && each.scope === 'workspace' && isDeclared(each));
  return kind ? { kind, name, role: 'reference', span } : undefined;
}
