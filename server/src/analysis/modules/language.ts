import { dirname } from '../../base/paths';
import { ifRead, type PackageFiles } from '../../core/package-files';
import type { Span } from '../../document/tree';
import { longQuery, query, sameData } from '../../engine/query';
import { step, type Steps, stepThrough } from '../../engine/steps';
import { isRelativeImport, type Parsed, type ScriptReader, succeeded } from '../parse/module';
import { skimImports } from '../parse/skim';
import { PACKAGE, type Target } from './resolution/target';
import { splitSpecifier } from './resolution/workspaces';
import { type Script, textScript } from './script';

/** How one format's scripts are written, and how their imports are found. */
export interface LanguageOptions {
  readonly maxBytes: number;
  /** Undefined for a file that is no script of this language. */
  readerFor(path: string): ScriptReader | undefined;
  /** The path of the file that configures a script's imports, for a language that has one. */
  findConfig?(files: PackageFiles, script: string): string | undefined;
  /** `folder` is that of the importing script. */
  resolve(files: PackageFiles, folder: string, specifier: string, config: string | undefined): Target;
}

/** The queries that read the files of one language. A keystroke in a script runs them for that script alone. */
export interface Language {
  script(files: PackageFiles, path: string): Script;
  parse(files: PackageFiles, path: string): Parsed;
  strings(files: PackageFiles, path: string): Parsed<Span[]>;
  resolve(files: PackageFiles, from: Script, specifier: string): Target;
  /** What each of a script's imports leads to. The packages in `external` are never read, wherever they lie. */
  targets(files: PackageFiles, path: string, external: readonly string[]): ReadonlyMap<string, Target>;
}

export const isJson = (path: string): boolean => path.endsWith('.json');

type FileQuery<T> = (files: PackageFiles, path: string) => T;

const ofFile =
  <T>(ask: FileQuery<T>): FileQuery<T> =>
  (files, path) =>
    ask(files.scopeFor(path), path);

export function defineLanguage(options: LanguageOptions): Language {
  const reading = <T>(
    read: (reader: ScriptReader, text: string, path: string) => Steps<Parsed<T>>,
  ): FileQuery<Parsed<T>> =>
    ofFile(
      longQuery(function* (files: PackageFiles, path: string) {
        const text = yield* step(() => ifRead(files.text(path, options.maxBytes)));
        const reader = options.readerFor(path);
        return text === undefined || !reader ? undefined : yield* read(reader, text, path);
      }),
    );
  const parse = reading((reader, text, path) => (isJson(path) ? reader.json(text) : reader.module(text)));
  const script = query((files: PackageFiles, path: string): Script => {
    const text = ifRead(files.text(path, options.maxBytes));
    const head = skimImports(isJson(path) ? '' : (text ?? ''));
    const imports = head.isAll ? head.imports : succeeded(parse(files, path))?.imports;
    return { ...textScript(path, text), imports: imports ?? head.imports, mayImportMore: !imports };
  });
  const target = query(
    (files: PackageFiles, folder: string, specifier: string, config: string | undefined) =>
      options.resolve(files, folder, specifier, config),
    { equals: sameData },
  );

  function resolve(files: PackageFiles, path: string, specifier: string): Target {
    const saved = files.scopeFor('');
    return target(
      saved,
      dirname(path),
      specifier,
      isRelativeImport(specifier) ? undefined : options.findConfig?.(saved, path),
    );
  }

  // The graph is rebuilt after each keystroke. With this, it reads one query per script instead of one per import.
  const targets = longQuery(function* (files: PackageFiles, path: string, external: readonly string[]) {
    const { imports } = yield* step(() => script(files, path));
    const specifiers = imports.flatMap(({ kind, specifier }) => (kind === 'computed' ? [] : specifier));
    const isExternal = (specifier: string): boolean => external.includes(splitSpecifier(specifier).name);
    return new Map(
      yield* stepThrough(
        specifiers,
        (each) => [each, isExternal(each) ? PACKAGE : resolve(files, path, each)] as const,
      ),
    );
  });

  return {
    targets: (files, path, external) => targets(files.scopeFor(path), path, external),
    parse,
    strings: reading((reader, text) => reader.strings(text)),
    script: ofFile(script),
    resolve: (files, from, specifier) => resolve(files, from.path, specifier),
  };
}
