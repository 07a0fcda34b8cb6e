import { child, dirname, isWithin, relative } from '../../../base/paths';
import { MIB, quote } from '../../../base/wording';
import { startOf } from '../../../core/location';
import { ifRead, type PackageFiles } from '../../../core/package-files';
import type { Fault, Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { insertAt } from '../../../document/text-edit';
import { type Program, programsOf } from '../programs';
import { startFixes } from '../shebang';
import { followStart } from '../start/follow';
import { Start } from '../start/installation';
import { ORIGIN } from '../start/loader';

const MAX_MENDED_BYTES = MIB;

type StartFault = Pick<Fault, 'message' | 'fixes'>;

/** The installer starts it through a link, so the script resolves that link to find its own folder. */
const launcherFor = (target: string): string =>
  `#!/bin/sh\nexec "$(dirname "$(readlink -f "$0")")"/${/^[\w./+-]+$/.test(target) ? target : `'${target.replaceAll("'", "'\\''")}'`} "$@"\n`;

/** An archive holds a link as a copy. `start` is that of the copy. */
function copiedLinkFault({ name, path, kind }: Program, files: PackageFiles, start: Start): StartFault | undefined {
  const [target, folder] = [files.realPath(path), files.realPath(dirname(path))];
  if (dirname(target) === folder) return undefined;
  if (kind.is === 'ELF') {
    const stillFindsLibraries = start.faults.length === 0 && start.loaded.length + start.doubts.length > 1;
    if (stillFindsLibraries || !(kind.runPath ?? kind.inheritedPath).some((each) => each.match(ORIGIN))) {
      return undefined;
    }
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

function firstFault(
  { path, kind }: Program,
  files: PackageFiles,
  { faults: [message] }: Start,
): StartFault | undefined {
  if (message === undefined) return undefined;
  const isMendable = kind.is === 'text' || (kind.is === 'script' && kind.firstLine.includes('\r'));
  return {
    message,
    fixes() {
      const text = isMendable ? ifRead(files.text(path, MAX_MENDED_BYTES)) : undefined;
      return text === undefined ? [] : startFixes(path, text);
    },
  };
}

function modeFault({ name, path, site }: Program, files: PackageFiles): StartFault | undefined {
  if (site.key === 'entry' || files.stat(path)?.isExecutable !== false) return undefined;
  return { message: `${quote(name)} is not executable, and the installer makes only "entry" so. Run chmod +x on it.` };
}

export const programStart: Rule = {
  id: 'program-start',
  severity: 'warning',
  summary:
    'A program that the package starts will not start once it is installed. Waybill follows the kernel and the dynamic loader: through the `#!` line, a launcher script, and every library in `payload/`.',
  why: "The installer sets no library path, and makes only `entry` executable. A user at a terminal starts `entry` through a link in another folder. An archive holds the package's own links as copies. What the program needs of the system is no finding, and the preview lists it.",
  fix: "Replaces a link with a launcher script, or mends a script's first line.",
  *check(context) {
    const { files } = context;
    if (!files) return;
    for (const program of programsOf(context)) {
      const { site, name, path, related = [] } = program;
      const start = followStart(program, files, context);
      const fault =
        copiedLinkFault(program, files, start) ?? firstFault(program, files, start) ?? modeFault(program, files);
      if (fault) {
        yield { ...fault, site, subject: name, related: [{ ...startOf(path), message: 'The program' }, ...related] };
      } else yield* start.doubts.flatMap((cause) => gapIf(cause, site, 'the program'));
    }
  },
};
