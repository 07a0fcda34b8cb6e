import { basename, child, dirname } from '../../../base/paths';
import { KIB, quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import { ifRead, isUnread, type PackageFiles } from '../../../core/package-files';
import { fileCause } from '../../../core/unchecked';
import type { Elf } from '../elf';
import type { ProgramKind } from '../program-kind';
import type { Program } from '../programs';
import { FILLED, unitOf } from '../unit';
import { Installation, Start } from './installation';
import { readInterpreterLine } from './interpreter-line';
import { LINK_FOLDER, readLauncher } from './launcher';
import { followLoader } from './loader';

// Follows the kernel from a program to its interpreter, its loader, and the programs that a launcher runs.

const MAX_LAUNCHER_BYTES = 256 * KIB;
const SHELLS = ['sh', 'bash', 'dash', 'zsh', 'ksh', 'ash'];

interface Circumstances {
  /** A user at a terminal starts `entry` through the installer's link. */
  readonly isLinked: boolean;
  /** The folders in `LD_LIBRARY_PATH`. */
  readonly libraryPath: readonly string[];
}

class Kernel {
  readonly start = new Start();
  readonly #seen = new Set<string>();

  constructor(private readonly installation: Installation) {}

  run(name: string, kind: ProgramKind, circumstances: Circumstances): void {
    if (this.#seen.has(name)) return;
    this.#seen.add(name);
    const { faults, doubts } = this.start;
    if (kind.is === 'ELF') this.#runElf(name, kind, circumstances);
    else if (kind.is === 'script') this.#runScript(name, kind.firstLine, circumstances);
    else if (kind.is === 'unknown') doubts.push(kind.cause);
    else if (kind.is === 'empty') {
      faults.push(`${quote(name)} is empty, so there is nothing to start. Put the program there.`);
    } else if (kind.is === 'text') {
      faults.push(
        `${quote(name)} does not start with "#!", so a menu or a service cannot run it. Name its interpreter on its first line.`,
      );
    }
  }

  /** For a program that another names by its whole path. False if that path is the system's. */
  #runOwn(by: string, path: string, libraryPath: readonly string[] | 'is not run'): boolean {
    const { installation, start } = this;
    const name = installation.nameOf(path);
    if (name === undefined) return false;
    const kind = installation.kindOf(name);
    if (!kind) {
      start.faults.push(`${quote(by)} needs ${quote(name)}, which does not exist. Add it, or correct the path.`);
    } else if (libraryPath === 'is not run') return true;
    else if (installation.files.stat(child(installation.files.folder, name))?.isExecutable === false) {
      start.faults.push(`${quote(by)} runs ${quote(name)}, which is not executable. Run chmod +x on it.`);
    } else if (kind.is !== 'text') this.run(name, kind, { isLinked: false, libraryPath });
    return true;
  }

  #runElf(name: string, elf: Elf, { libraryPath }: Circumstances): void {
    const { installation, start } = this;
    const { interpreter, isProgram } = elf;
    if (!isProgram) {
      return void start.faults.push(
        `${quote(name)} is a library and no program, so it does not start. Put the program there.`,
      );
    }
    if (interpreter !== undefined && (!interpreter.startsWith('/') || installation.isBuildersOwn(interpreter))) {
      start.faults.push(
        `${quote(name)} needs the loader ${quote(interpreter)}, which only its builder has. Link it with the system's loader.`,
      );
    } else if (interpreter !== undefined && !this.#runOwn(name, interpreter, 'is not run')) {
      start.interpreters.add(interpreter);
    }
    followLoader(installation, start, name, elf, libraryPath);
  }

  #runScript(name: string, line: string, circumstances: Circumstances): void {
    const { fault, command } = readInterpreterLine(line, this.installation);
    if (fault) return void this.start.faults.push(`${quote(name)} ${fault[0]}, so it does not start. ${fault[1]}.`);
    if (!this.#runOwn(name, command, circumstances.libraryPath)) this.start.interpreters.add(command);
    if (SHELLS.includes(basename(command))) this.#runLauncher(name, circumstances);
  }

  #runLauncher(name: string, { isLinked, libraryPath }: Circumstances): void {
    const { installation, start } = this;
    const { files } = installation;
    const [path, installed] = [child(files.folder, name), installation.pathOf(name)];
    const text = files.text(path, MAX_LAUNCHER_BYTES);
    if (isUnread(text)) return void start.doubts.push(text);
    const { followsLink, paths, runs } = readLauncher(
      text,
      installed,
      isLinked ? `${LINK_FOLDER}/${basename(name)}` : installed,
    );
    const besideLink = followsLink ? [] : paths.filter((each) => each.startsWith(`${LINK_FOLDER}/`));
    const meant = besideLink
      .flatMap((each) => installation.nameOf(dirname(installed) + each.slice(LINK_FOLDER.length)) ?? [])
      .find((each) => each !== name && each !== dirname(name) && files.kindAt(child(files.folder, each)));
    if (meant) {
      start.faults.push(
        `${quote(name)} looks for ${quote(meant)} from $0. At a terminal, $0 is the installer's link in another folder. Use "$(readlink -f "$0")" in its place.`,
      );
    } else if (besideLink.length > 0) {
      start.doubts.push(
        fileCause(
          path,
          'builds a path from $0 that Waybill cannot follow',
          'Use "$(readlink -f "$0")" in place of $0.',
        ),
      );
    }
    for (const each of runs.filter((run) => !/[$*?]/.test(run.path))) {
      const folders = [...each.libraryPath.filter((folder) => folder.startsWith('/')), ...libraryPath];
      this.#runOwn(name, each.path, each.isSourced ? 'is not run' : folders);
    }
  }
}

/** What a unit puts into `LD_LIBRARY_PATH`. A file of settings may put anything there. */
function libraryPathIn(unit: string, { home }: Installation): string[] {
  const values = Array.from(unit.matchAll(/^[^#;\n]*LD_LIBRARY_PATH=([^\s"']*)/gm), ([, value = '']) =>
    value.replaceAll(FILLED, home),
  );
  return [
    ...values.flatMap((value) => value.split(':')),
    ...(/^\s*EnvironmentFile/m.test(unit) ? ['$LD_LIBRARY_PATH'] : []),
  ];
}

export function followStart({ name, kind, site }: Program, files: PackageFiles, context: Context): Start {
  const installation = new Installation(files, context.manifest.root);
  const unit = site.key === 'service' ? ifRead(unitOf(context)) : undefined;
  const kernel = new Kernel(installation);
  kernel.run(name, kind, {
    isLinked: site.key === 'entry',
    libraryPath: libraryPathIn(unit?.text ?? '', installation),
  });
  return kernel.start;
}
