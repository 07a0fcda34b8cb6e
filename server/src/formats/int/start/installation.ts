import { isWithin, relative, resolve } from '../../../base/paths';
import { isUnread, openable, type PackageFiles } from '../../../core/package-files';
import { Site } from '../../../core/site';
import type { Cause } from '../../../core/unchecked';
import type { Elf } from '../elf';
import { type ProgramKind, programKindOf } from '../program-kind';
import { normalise } from '../rules/install-path-shared';

// Where the files of `payload/` are once the package is installed, and which other paths a user's system can have.

const BUILDERS_OWN = /^\/(?:home|Users|root|tmp|var\/(?:home|tmp)|nix\/store|opt\/homebrew)\//;

export class Installation {
  /** `install_path`. */
  readonly home: string;

  constructor(
    readonly files: PackageFiles,
    root: Site,
  ) {
    this.home = normalise(root.at('install_path').text ?? '/install/path');
  }

  /** `name` is a path from the package's folder, such as `payload/bin/a`. */
  pathOf(name: string): string {
    return resolve(this.home, relative('/payload', `/${name}`));
  }

  /** Undefined for a path that is outside the installed package. */
  nameOf(path: string): string | undefined {
    const isOwn = path.startsWith('/') && isWithin(this.home, normalise(path));
    return isOwn ? resolve('/payload', relative(this.home, normalise(path))).slice(1) : undefined;
  }

  /** Undefined if no file has that name. */
  kindOf(name: string): ProgramKind | undefined {
    const path = openable(this.files.find(name));
    return isUnread(path)
      ? { is: 'unknown', cause: path }
      : path === undefined
        ? undefined
        : programKindOf(this.files, path);
  }

  isBuildersOwn(path: string): boolean {
    return BUILDERS_OWN.test(path) && this.nameOf(path) === undefined;
  }
}

/**
 * The outcome of starting a program. Each thing that it needs is in the package, is expected on the system, or is a
 * fault.
 */
export class Start {
  /** Each is made of whole sentences. */
  readonly faults: string[] = [];
  readonly doubts: Cause[] = [];
  readonly interpreters = new Set<string>();
  readonly libraries = new Set<string>();
  /** The ELF files of the package that are loaded. */
  readonly loaded: Elf[] = [];
}
