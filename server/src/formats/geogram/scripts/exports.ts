import type { Context } from '../../../core/context';
import type { Span } from '../../../document/tree';
import { imported, type Script } from './script';

export interface Exports {
  readonly names: ReadonlyMap<string, { readonly script: Script; readonly span: Span }>;
  /** False where a script on the way cannot be read, so that any name may be exported. */
  readonly complete: boolean;
}

/** What a script exports, following `export * from`. */
export function exportsOf(context: Context, entry: Script): Exports {
  const names = new Map<string, { script: Script; span: Span }>();
  const scripts = new Map([[entry.path, entry]]);
  let complete = true;
  for (const script of scripts.values()) {
    if (!script.module) complete = false;
    for (const [name, span] of script.module?.exports ?? []) {
      if (!names.has(name) && (name !== 'default' || script === entry)) names.set(name, { script, span });
    }
    for (const specifier of script.module?.reexports ?? []) {
      const next = imported(context, script, specifier);
      if (next === 'unknown') complete = false;
      else if (next !== 'absent' && !scripts.has(next.path)) scripts.set(next.path, next);
    }
  }
  return { names, complete };
}
