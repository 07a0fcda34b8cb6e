import { child, dirname } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { isUnread } from '../../../core/package-files';
import { fileCause } from '../../../core/unchecked';
import type { Elf } from '../elf';
import { copiesOf } from '../payload';
import { Installation, Start } from './installation';
import { describeLost, type LostLibrary } from './run-path-advice';

// Takes the steps of the dynamic loader, as ld.so(8) describes them, through the libraries of the package.

export const ORIGIN = /\$ORIGIN\b|\$\{ORIGIN\}/g;

interface Loaded {
  /** From the package's folder. */
  readonly name: string;
  readonly elf: Elf;
  /** The file whose need brought it in. */
  readonly parent?: Loaded;
}

class Loader {
  readonly loaded: Loaded[];
  readonly lost: LostLibrary[] = [];
  /** The loader takes each name once, wherever it is needed again. */
  readonly #taken = new Set<string | undefined>();

  constructor(
    private readonly installation: Installation,
    private readonly start: Start,
    private readonly program: Loaded,
    private readonly libraryPath: readonly string[],
  ) {
    this.loaded = [program];
    // The list grows as it is gone through, which gives the loader's order: breadth first.
    for (const file of this.loaded) {
      for (const needed of file.elf.needed) {
        if (this.#taken.has(needed)) continue;
        this.#taken.add(needed);
        if (needed.includes('/')) this.#loadByPath(file, needed);
        else this.#loadByName(file, needed);
      }
    }
  }

  #expand(file: Loaded, path: string): string {
    return path.replace(ORIGIN, () => dirname(this.installation.pathOf(file.name)));
  }

  #doubt(name: string, reason: string): void {
    this.start.doubts.push(
      fileCause(child(this.installation.files.folder, name), reason, 'Install the package, and try it.'),
    );
  }

  #load(name: string, parent: Loaded): void {
    const kind = this.installation.kindOf(name);
    if (kind?.is === 'ELF') {
      this.loaded.push({ name, elf: kind, parent });
      this.#taken.add(kind.soname);
    } else if (kind?.is === 'unknown') this.start.doubts.push(kind.cause);
    else this.#doubt(name, 'is needed as a library, and is no ELF file');
  }

  #loadByPath(file: Loaded, needed: string): void {
    const { installation, start } = this;
    const path = this.#expand(file, needed);
    const name = installation.nameOf(path);
    const needs = `${quote(file.name)} needs a library by the path ${quote(needed)}`;
    const advice = 'Build the library with -Wl,-soname, and link against it again.';
    if (path.includes('$')) this.#doubt(file.name, "needs a library by a path that depends on the user's machine");
    else if (!path.startsWith('/')) start.faults.push(`${needs}, which starts at the user's current folder. ${advice}`);
    else if (installation.isBuildersOwn(path)) start.faults.push(`${needs}, which only its builder has. ${advice}`);
    else if (name === undefined) start.libraries.add(path);
    else if (installation.kindOf(name)) this.#load(name, file);
    else start.faults.push(`${needs}, and there is no ${quote(name)}. Add it.`);
  }

  #foldersFor(file: Loaded): string[] {
    const inherited: string[] = [];
    for (let each = file.elf.runPath ? undefined : file; each; each = each.parent) {
      for (const folder of each.elf.inheritedPath) inherited.push(this.#expand(each, folder));
    }
    return [...inherited, ...this.libraryPath, ...(file.elf.runPath ?? []).map((folder) => this.#expand(file, folder))];
  }

  /** The loader passes over a library for another machine. */
  #fits(name: string): boolean {
    const kind = this.installation.kindOf(name);
    return kind !== undefined && (kind.is !== 'ELF' || kind.architecture === this.program.elf.architecture);
  }

  #loadByName(file: Loaded, needed: string): void {
    const { installation, start } = this;
    const folders = this.#foldersFor(file);
    const searched = folders.flatMap((folder) => installation.nameOf(folder) ?? []);
    const candidates = searched.map((folder) => `${folder}/${needed}`).filter((name) => installation.kindOf(name));
    const found = candidates.find((name) => this.#fits(name));
    if (found) return this.#load(found, file);
    if (candidates[0]) {
      return void start.faults.push(
        `${quote(candidates[0])} is built for another machine than ${quote(file.name)}, which needs it. Build both for one.`,
      );
    }
    const copies = copiesOf(needed, installation.files);
    const name = isUnread(copies) ? undefined : copies.find((each) => this.#fits(each));
    if (isUnread(copies)) start.doubts.push(copies);
    if (name === undefined) return void start.libraries.add(needed);
    if (folders.some((folder) => folder.includes('$'))) {
      return this.#doubt(file.name, "has a run path that depends on the user's machine");
    }
    this.lost.push({ by: file, needed, name, isSearched: searched.includes(dirname(name)) });
    // The advice must also cover what this library needs in turn.
    this.#load(name, file);
  }
}

/** `libraryPath` is what a launcher or a unit has put into `LD_LIBRARY_PATH`. */
export function followLoader(
  installation: Installation,
  start: Start,
  name: string,
  elf: Elf,
  libraryPath: readonly string[],
): void {
  const {
    loaded,
    lost: [first, ...others],
  } = new Loader(installation, start, { name, elf }, libraryPath);
  for (const each of loaded) start.loaded.push(each.elf);
  if (first) {
    start.faults.push(
      describeLost(
        name,
        [first, ...others],
        [...loaded.slice(1), first, ...others].map((each) => each.name),
      ),
    );
  }
}
