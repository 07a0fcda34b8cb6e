import { relative } from '../../../base/paths';
import type { Lookup, PackageFiles } from '../../../core/package-files';

/** What an import leads to. */
export type Target =
  | { readonly is: 'file'; readonly path: string }
  /** Another author's package, which is not read. */
  | { readonly is: 'package' }
  /** The package's own code, which is not there. */
  | { readonly is: 'missing'; readonly lookup: Lookup }
  /** It may be the package's own code, which cannot be found or opened. `folder` is that of a workspace's package. */
  | { readonly is: 'unknown'; readonly folder?: string };

export const PACKAGE: Target = { is: 'package' };
export const UNKNOWN_TARGET: Target = { is: 'unknown' };

/** A link that leaves the package is not opened. */
export function fileTarget(files: PackageFiles, path: string): Target {
  const lookup = files.find(relative(files.folder, path));
  return lookup.found === 'file' && lookup.readable ? { is: 'file', path: lookup.path } : UNKNOWN_TARGET;
}
