import { firstOfEach } from '../../../base/collections';
import { basename, dirname, relative } from '../../../base/paths';
import { printable, quote } from '../../../base/wording';
import type { Elf } from '../elf';

// Says how to make the loader find every library of a chain.

/** A library of the package that the loader does not find. */
export interface LostLibrary {
  /** The file that needs it, and the name that it needs. */
  readonly by: { readonly name: string; readonly elf: Elf };
  readonly needed: string;
  /** Where it lies. */
  readonly name: string;
  /** The loader looks in its folder, but under another name. */
  readonly isSearched: boolean;
}

function runPathFor(file: string, libraries: Iterable<string>): string {
  const ways = Array.from(libraries, (library) => relative(`/${dirname(file)}`, `/${dirname(library)}`));
  return printable([...new Set(ways)].map((way) => `$ORIGIN/${way}`.replace(/\/$/, '')).join(':'));
}

/** `libraries` are all that the program loads from the package. */
export function describeLost(
  program: string,
  [first, ...others]: readonly [LostLibrary, ...LostLibrary[]],
  libraries: readonly string[],
): string {
  const lost = [first, ...others];
  const unsearched = lost.filter(({ isSearched }) => !isSearched);
  const misnamed = firstOfEach(
    lost.filter(({ needed, name }) => basename(name) !== needed),
    ({ needed }) => needed,
  );
  const runPath = runPathFor(program, libraries);
  // A DT_RPATH in the program holds for the whole chain, except below a library that has a DT_RUNPATH.
  const withOwnPath = new Set(unsearched.flatMap(({ by }) => (by.name !== program && by.elf.runPath ? by.name : [])));
  return [
    `${quote(first.by.name)} needs ${quote(first.needed)}, and the loader does not find ${quote(first.name)}.`,
    ...misnamed.map(
      ({ needed, name }) => `Add a link to ${quote(basename(name))} beside it, and call that ${quote(needed)}.`,
    ),
    ...(unsearched.length > 0
      ? [
          `Link ${quote(program)} with -Wl,--disable-new-dtags,-rpath,'${runPath}', or run patchelf --force-rpath --set-rpath '${runPath}' on it.`,
        ]
      : []),
    ...Array.from(withOwnPath, (name) => `Do the same for ${quote(name)}, with '${runPathFor(name, libraries)}'.`),
  ].join(' ');
}
