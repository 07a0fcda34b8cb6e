import { findFile } from '../../../analysis/modules/resolution/file-endings';
import type { KnownObject, Possible } from '../../../analysis/uses';
import { basename, dirname, resolve } from '../../../base/paths';
import type { PackageFiles } from '../../../core/package-files';
import { wholeObject } from './options';

// The files that the bundler's `exposes` names.

// With another `context`, paths do not start at the configuration's folder.
const HAS_OTHER_CONTEXT = /\bcontext\s*:(?!\s*(?:__dirname|import\.meta\.dirname)\s*[,}])/;

/** The one path that a module is exposed from, where the options spell it out. */
export function exposedPath(options: KnownObject, name: string): Possible | undefined {
  const values = wholeObject(options.members.get('exposes'))?.members.get(name);
  const [only, second] = wholeObject(values)?.members.get('import') ?? values ?? [];
  return only?.isExact && !second && !HAS_OTHER_CONTEXT.test(options.script.text) ? only : undefined;
}

/** The bundler may be set up for endings that Waybill does not know, so any ending will do. */
function isAbsent(written: string, files: PackageFiles): boolean {
  const path = resolve(files.folder, written);
  const hasEnding = (name: string): boolean => name.startsWith(`${basename(path)}.`);
  return (
    /^\.\.?\/[^?!#]*$/.test(written) &&
    !findFile(files, files.folder, written) &&
    !files.kindAt(path) &&
    !files.namesIn(dirname(path))?.some(hasEnding)
  );
}

/** Each exposed module whose file is not there. */
export const absentModules = (options: KnownObject, files: PackageFiles): { name: string; path: Possible }[] =>
  [...(wholeObject(options.members.get('exposes'))?.members.keys() ?? [])].flatMap((name) => {
    const path = exposedPath(options, name);
    return path && isAbsent(path.prefix, files) ? { name, path } : [];
  });
