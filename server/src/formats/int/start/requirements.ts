import type { Context } from '../../../core/context';
import type { Item } from '../../../preview/model';
import type { Elf } from '../elf';
import { programsOf } from '../programs';
import { followStart } from './follow';

// The preview's list of what a package's programs expect of the user's system.

function oldestGlibc(loaded: readonly Elf[]): string | undefined {
  const versions = loaded.flatMap(({ versions: all }) =>
    all.flatMap((name) => /^GLIBC_(\d[\d.]*)$/.exec(name)?.[1] ?? []),
  );
  return versions.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).at(-1);
}

export function systemRequirements(context: Context): Item[] {
  const { files } = context;
  const starts = files ? programsOf(context).map((program) => followStart(program, files, context)) : [];
  const loaded = starts.flatMap((start) => start.loaded);
  const glibc = oldestGlibc(loaded);
  const row = (label: string, values: readonly string[]): Item[] =>
    values.length > 0 ? [{ label, code: [...new Set(values)].sort().join(', ') }] : [];
  return [
    ...row(
      'Machine',
      loaded.map(({ architecture }) => architecture ?? 'another'),
    ),
    ...row(
      'Interpreters',
      starts.flatMap(({ interpreters }) => [...interpreters]),
    ),
    ...row(
      'Libraries',
      starts.flatMap(({ libraries }) => [...libraries]),
    ),
    ...row('glibc', glibc ? [`${glibc} or later`] : []),
  ];
}
