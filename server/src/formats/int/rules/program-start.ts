import { child, dirname, isAbsolute, isWithin, relative, resolve } from '../../../base/paths';
import { MIB, printable, quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import { startOf } from '../../../core/location';
import { ifRead, isUnread, type PackageFiles } from '../../../core/package-files';
import type { Fault, Rule } from '../../../core/rule';
import { type Cause, fileCause, type Gap, gapIf } from '../../../core/unchecked';
import { insertAt } from '../../../document/text-edit';
import type { Elf } from '../elf';
import { payloadByName } from '../payload';
import { type Program, programsOf } from '../programs';
import { startFixes } from '../shebang';
import { unitOf } from '../unit';
import { normalise } from './install-path-shared';

const MAX_MENDED_BYTES = MIB;
const ORIGIN = /\$ORIGIN\b|\$\{ORIGIN\}/g;

type Slip = Pick<Fault, 'message' | 'fixes'>;

function startFault({ name, path, kind }: Program, files: PackageFiles): Slip | undefined {
  const hasReturn = kind.is === 'script' && kind.firstLine.includes('\r');
  if (!hasReturn && kind.is !== 'text') return undefined;
  return {
    message: hasReturn
      ? `${quote(name)} has Windows line ends, so it does not start. End its lines with LF.`
      : `${quote(name)} does not start with "#!", so a menu or a service cannot run it. Name its interpreter on its first line.`,
    fixes() {
      const text = ifRead(files.text(path, MAX_MENDED_BYTES));
      return text === undefined ? [] : startFixes(path, text);
    },
  };
}

/** Whether a run path has a variable, such as `$LIB`, that only the user's machine can fill in. */
const hasOpenRunPath = ({ runPath }: Elf): boolean =>
  runPath.some((folder) => folder.replace(ORIGIN, '').includes('$'));

/** The libraries that a program needs, and that lie in the payload, each with whether its run path leads there. */
function packagedLibraries(
  { name }: Program,
  elf: Elf,
  { manifest, files }: Context,
): { path: string; isFound: boolean }[] {
  const home = normalise(manifest.root.at('install_path').text ?? '/install');
  const origin = resolve(home, relative('/payload', `/${dirname(name)}`));
  const searched = elf.runPath
    .map((folder) => folder.replace(ORIGIN, () => origin))
    .filter((folder) => isAbsolute(folder) && isWithin(home, normalise(folder)))
    .map((folder) => resolve('/payload', relative(home, normalise(folder))).slice(1));
  const byName = files && ifRead(payloadByName(files));
  return elf.needed.flatMap((library) => {
    const path = byName?.get(library)?.[0];
    return path
      ? { path, isFound: searched.some((folder) => files?.find(`${folder}/${library}`).found === 'file') }
      : [];
  });
}

/** The installer links to it, so it follows that link to find its own folder. */
const launcherFor = (target: string): string =>
  `#!/bin/sh\nexec "$(dirname "$(readlink -f "$0")")"/${/^[\w./+-]+$/.test(target) ? target : `'${target.replaceAll("'", "'\\''")}'`} "$@"\n`;

function linkFault(program: Program, files: PackageFiles, context: Context): Slip | undefined {
  const { name, path, kind } = program;
  const [target, folder] = [files.realPath(path), files.realPath(dirname(path))];
  if (dirname(target) === folder) return undefined;
  if (kind.is === 'ELF') {
    const libraries = packagedLibraries(program, kind, context);
    const stillFinds = libraries.length > 0 && libraries.every(({ isFound }) => isFound);
    if (stillFinds || !kind.runPath.some((each) => each.match(ORIGIN))) return undefined;
  } else if (kind.is !== 'script') return undefined;
  const isInstalled =
    isWithin(files.realPath(child(files.folder, 'payload')), target) && files.stat(path)?.isExecutable !== false;
  const edits = [insertAt(0, launcherFor(relative(folder, target)))];
  return {
    message: `${quote(name)} is a link into another folder. It is packed as a copy, which no longer finds what lay beside it. Put a launcher script in its place.`,
    fixes: () =>
      isInstalled
        ? [{ title: 'Replace the link with a launcher script', files: [{ path, edits, replacesLink: true }] }]
        : [],
  };
}

function libraryFault(program: Program, context: Context): Slip | undefined {
  const { name, kind, site } = program;
  if (kind.is !== 'ELF' || hasOpenRunPath(kind)) return undefined;
  // A unit can lead its own programs there.
  if (site.key === 'service' && /LD_LIBRARY_PATH|^\s*EnvironmentFile/m.test(ifRead(unitOf(context))?.text ?? '')) {
    return undefined;
  }
  const lost = packagedLibraries(program, kind, context).find(({ isFound }) => !isFound);
  const way = lost && ['$ORIGIN', relative(`/${dirname(name)}`, `/${dirname(lost.path)}`)].filter(Boolean).join('/');
  return (
    lost && {
      message: `${quote(name)} needs ${quote(lost.path)}, and its run path does not lead there. The installer sets no library path, so link it with -Wl,-rpath,'${printable(way ?? '')}'.`,
    }
  );
}

function modeFault({ name, path, site }: Program, files: PackageFiles): Slip | undefined {
  if (site.key === 'entry' || files.stat(path)?.isExecutable !== false) return undefined;
  return { message: `${quote(name)} is not executable, and the installer makes only "entry" so. Run chmod +x on it.` };
}

function causeOfDoubt({ path, kind }: Program, files: PackageFiles): Cause | undefined {
  if (kind.is === 'unknown') return kind.cause;
  if (kind.is !== 'ELF' || kind.needed.length === 0) return undefined;
  if (hasOpenRunPath(kind)) return fileCause(path, "has a run path that depends on the user's machine");
  const payload = payloadByName(files);
  return isUnread(payload) ? payload : undefined;
}

export const programStart: Rule = {
  id: 'program-start',
  severity: 'warning',
  summary:
    'A program that the package starts will not start once it is installed: it is a link into another folder, a script with CRLF or without `#!`, an ELF file whose run path misses a library of the payload, or it lacks its executable bit.',
  why: 'An archive holds a link as a copy. The installer sets no library path, and makes only `entry` executable.',
  fix: "Replaces the link with a launcher script, or mends the script's start.",
  check(context) {
    const { files } = context;
    return programsOf(context).flatMap((program): (Fault | Gap)[] => {
      const slip =
        files &&
        (linkFault(program, files, context) ??
          startFault(program, files) ??
          libraryFault(program, context) ??
          modeFault(program, files));
      const related = [{ ...startOf(program.path), message: 'The program' }, ...(program.related ?? [])];
      if (slip) return [{ ...slip, site: program.site, subject: program.name, related }];
      return gapIf(files && causeOfDoubt(program, files), program.site, 'the program');
    });
  },
};
