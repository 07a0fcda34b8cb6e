// What systems, editors and version control drop into a folder.
import { basename, isWithin, relative, resolve } from '../base/paths';
import type { ArchivePlan } from '../core/archive';
import type { PackageFiles } from '../core/package-files';
import { Includes } from './includes';

const CLUTTER = /^(?:\.DS_Store|\._.*|Thumbs\.db|[Dd]esktop\.ini|.*~|\..+\.sw[op]|#.*#|\.#.*|\.svn|\.hg)$/s;

/** Which paths of a package ship, by their names alone. Packing, the preview and the rules all go by it. */
export class PackSelection {
  /** From the package's folder, as all paths here are. */
  readonly layout: readonly string[];
  readonly includes: Includes;

  constructor(files: PackageFiles, plan: ArchivePlan) {
    this.layout = plan.layout.map((path) => relative(files.folder, resolve(files.folder, path))).filter(Boolean);
    this.includes = new Includes(files.packIncludes());
  }

  isInLayout(path: string): boolean {
    return this.layout.some((part) => isWithin(part, path));
  }

  has(path: string): boolean {
    const { includes } = this;
    return includes.has(path) || (this.isInLayout(path) && !includes.takesAway(path));
  }

  /** Whether the layout or a glob names something below a folder. */
  leadsInto(folder: string): boolean {
    return this.layout.some((part) => isWithin(folder, part)) || this.includes.leadInto(folder);
  }

  /** It matches the selection but is left out, unless its exact path is included. */
  isClutter(path: string): boolean {
    return CLUTTER.test(basename(path)) && !this.includes.names(path) && !this.leadsInto(path);
  }
}
