import { quote } from '../../../base/wording';
import { Manifest } from '../../../core/manifest';
import type { PackageFiles } from '../../../core/package-files';
import { PackSelection } from '../../../packing/selection';
import { describeAbsence } from '../../../rules/absent-file';
import { archive } from '../archive';
import type { PageRequest } from './requests';

/** Tells why a request finds no file once the package is installed, as the end of a sentence. */
export function failureJudge(files: PackageFiles, { root }: Manifest): (request: PageRequest) => string | undefined {
  const plan = archive.plan(root);
  const selection = plan && !files.archive ? new PackSelection(files, plan) : undefined;
  return ({ path }) => {
    if (path === undefined) return 'which is no path, and which no import map names. Bundle it, or start it with "./".';
    if (path.startsWith('//')) {
      return 'which is a file too, since the host opens the page by file://. Start it with "https:".';
    }
    if (path.startsWith('/')) {
      return 'which starts at the root of the disk, since the host opens the page by file://. Make it relative.';
    }
    if (path.startsWith('../')) return 'which lies outside the package.';
    const lookup = files.find(path);
    if (lookup.found === 'unknown') return undefined;
    if (lookup.found !== 'file') return `and ${describeAbsence(path, lookup)}.`;
    const ships = !selection || (selection.has(path) && !selection.isClutter(path));
    return ships ? undefined : `and ${quote(path)} would not ship. Move it beside the page, or add it to pack.include.`;
  };
}
