import { defineLanguage } from '../../../analysis/modules/language';
import { fileTarget, PACKAGE, type Target, UNKNOWN_TARGET } from '../../../analysis/modules/resolution/target';
import { javaScriptReader } from '../../../analysis/parse/javascript.lazy';
import { isRelativeImport, type Module } from '../../../analysis/parse/module';
import { isWithin, relative, resolve } from '../../../base/paths';
import type { PackageFiles } from '../../../core/package-files';
import { MAX_PACKAGE_BYTES } from '../host';

// How a package's scripts are written, and how their imports are found.

/** A script ships as it is written, so an import names a file of the package, and nothing builds or installs another. */
function resolveImport(files: PackageFiles, folder: string, specifier: string): Target {
  if (!isRelativeImport(specifier)) return specifier.startsWith('/') ? UNKNOWN_TARGET : PACKAGE;
  const path = resolve(folder, specifier.replace(/[?#].*/s, ''));
  if (!isWithin(files.folder, path)) return UNKNOWN_TARGET;
  const lookups = [path, `${path}.js`, `${path}/index.js`].map((each) => files.find(relative(files.folder, each)));
  const [lookup] = ['file', 'unknown', 'misspelt', 'nothing'].flatMap((found) =>
    lookups.filter((each) => each.found === found),
  );
  if (!lookup || lookup.found === 'unknown') return UNKNOWN_TARGET;
  return lookup.found === 'file' ? fileTarget(files, lookup.path) : { is: 'missing', lookup };
}

export const LANGUAGE = defineLanguage({
  maxBytes: MAX_PACKAGE_BYTES,
  readerFor: () => javaScriptReader,
  resolve: resolveImport,
});

export const isCommonJs = ({ commonJs }: Module): boolean => commonJs?.isGuarded === false;
