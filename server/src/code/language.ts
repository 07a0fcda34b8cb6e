import { dirname } from '../base/paths';
import type { PackageFiles } from '../core/package-files';
import { Lines } from '../document/lines';
import type { Span } from '../document/tree';
import { query, sameData } from '../engine/query';
import { type Parsed, type ScriptReader, succeeded } from '../libraries/javascript/module';
import { skimImports } from '../libraries/javascript/skim';
import type { Target } from './resolution/target';
import type { Script } from './script';

/** How one format's scripts are written, and how their imports are found. */
export interface LanguageOptions {
  readonly maxBytes: number;
  /** Nothing for a file that is no script of this language. */
  readerFor(path: string): ScriptReader | undefined;
  /** `folder` is that of the importing script. */
  resolve(files: PackageFiles, folder: string, specifier: string): Target;
}

/** The queries that read the files of one language. A keystroke in a script runs them for that script alone. */
export interface Language {
  script(files: PackageFiles, path: string): Script;
  parse(files: PackageFiles, path: string): Parsed;
  strings(files: PackageFiles, path: string): Parsed<Span[]>;
  resolve(files: PackageFiles, from: Script, specifier: string): Target;
}

export const isJson = (path: string): boolean => path.endsWith('.json');

export function defineLanguage(options: LanguageOptions): Language {
  const ofFile = <T>(
    read: (text: string | undefined, path: string, files: PackageFiles) => T,
  ): ((files: PackageFiles, path: string) => T) => {
    const own = query((files: PackageFiles, path) => read(files.text(path, options.maxBytes), path, files));
    return (files, path) => own(files.scopeFor(path), path);
  };
  const parse = ofFile((text, path) =>
    text === undefined ? undefined : options.readerFor(path)?.[isJson(path) ? 'json' : 'module'](text),
  );
  const target = query(
    (files: PackageFiles, key) =>
      options.resolve(files, key.slice(0, key.indexOf('\0')), key.slice(key.indexOf('\0') + 1)),
    { equals: sameData },
  );
  return {
    parse,
    strings: ofFile((text, path) => (text === undefined ? undefined : options.readerFor(path)?.strings(text))),
    script: ofFile((text, path, files): Script => {
      const head = skimImports(text ?? '');
      const imports = (head.isAll || isJson(path) ? undefined : succeeded(parse(files, path))?.imports) ?? head.imports;
      const isRead = text !== undefined;
      return {
        path,
        text: text ?? '',
        lines: new Lines(text ?? ''),
        isRead,
        imports,
        mayImportMore: imports === head.imports && !head.isAll && !isJson(path),
      };
    }),
    resolve: (files, from, specifier) => target(files.scopeFor(''), `${dirname(from.path)}\0${specifier}`),
  };
}
