import type { Context } from '../core/context';
import { put } from '../core/edits';
import { Site } from '../core/site';
import { innerSpan } from '../core/symbols';
import type { Span } from '../document/tree';
import { type Origin, refuseBadValue, RenameRefused, type Renaming, rewriteTraces } from './rename';
import { siteAt } from './site-at';

// Renames a value that names something in the package's code, such as an exported function.

export interface DefinedName {
  readonly name: string;
  readonly span: Span;
  rename(newName: string, canAsk: boolean, origin?: Origin): Renaming;
}

function orRefuse<T>(result: T | string): T {
  if (typeof result === 'string') throw new RenameRefused(result);
  return result;
}

export function definedNameAt(context: Context, offset: number): DefinedName | undefined {
  const hit = siteAt(context.manifest, offset);
  return hit?.onKey === false ? definedNameOf(context, hit.site) : undefined;
}

/** Throws where the site's name is of that kind and cannot be renamed. */
export function definedNameOf(context: Context, site: Site): DefinedName | undefined {
  const { manifest } = context;
  const found = site.text === undefined ? undefined : site.field.meaning.renaming?.(site, context);
  if (found === undefined) return undefined;
  const renaming = orRefuse(manifest.document.hasConflicts ? 'Resolve the merge conflict first.' : found);
  return {
    name: site.text ?? '',
    span: innerSpan(manifest, site),
    rename(newName, canAsk, origin) {
      refuseBadValue(context, site, newName);
      const edits = manifest.write(renaming.sites.flatMap((each) => put(each, newName)));
      const inCode = newName === site.text ? [] : orRefuse(renaming.changes(newName));
      const traces = newName === site.text ? [] : renaming.traces();
      const { changes, questionable } = rewriteTraces(context, traces, [site.text ?? '', newName], canAsk, origin);
      return {
        changes: [{ path: manifest.path, before: manifest.document.text, edits }, ...inCode, ...changes],
        questionable,
        loses: undefined,
      };
    },
  };
}
