import type { Location } from '../core/location';
import type { PackageFiles } from '../core/package-files';
import { Lines } from '../document/lines';
import { replace, type TextEdit } from '../document/text-edit';
import type { Span } from '../document/tree';
import { query } from '../engine/query';
import type { Module, Parsed, ParseFailure } from '../libraries/javascript/module';

/** A file of code. It has a module, or a failure, or neither where it is past a limit. */
export interface Script {
  readonly path: string;
  readonly text: string;
  readonly lines: Lines;
  readonly module: Module | undefined;
  readonly failure: ParseFailure | undefined;
}

/** How one format's code is written, and how its imports are found. */
export interface Dialect {
  /** The global or the package whose uses are tracked. */
  readonly watched: string;
  readonly load: (files: PackageFiles, path: string) => Script;
  /** The paths that a relative import may mean, in the order that they are tried. None for what is not followed. */
  candidates(path: string, files: PackageFiles): string[];
  /** Whether an import that is not relative may still be the package's own code. */
  mayBeOwn(specifier: string, files: PackageFiles): boolean;
}

/** The query that reads and parses one file in a dialect. */
export function scriptQuery(maxBytes: number, parse: (text: string, path: string) => Parsed): Dialect['load'] {
  const script = query((files: PackageFiles, path): Script => {
    const text = files.text(path, maxBytes);
    const parsed = text === undefined ? undefined : parse(text, path);
    const [module, failure] = parsed && 'reason' in parsed ? [undefined, parsed] : [parsed, undefined];
    return { path, text: text ?? '', lines: new Lines(text ?? ''), module, failure };
  });
  return (files, path) => script(files.scopeFor(path), path);
}

export const locateIn = ({ path, lines }: Script, span: Span): Location => ({ path, range: lines.range(span) });

/** The edit that gives a string another text, and keeps its quotes. */
export function rewriting(script: Script, { start, end }: Span, text: string): TextEdit {
  const escaped = JSON.stringify(text).slice(1, -1);
  const special = { "'": /'/g, '`': /`|\$(?=\{)/g }[script.text.charAt(start)];
  return replace({ start: start + 1, end: end - 1 }, special ? escaped.replace(special, '\\$&') : escaped);
}
