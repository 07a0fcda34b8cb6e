import { dirname, isWithin, relative, resolve } from '../../../base/paths';
import { rememberingRecent } from '../../../base/recent';
import type { Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import type { Location } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { Lines } from '../../../document/lines';
import type { Span } from '../../../document/tree';
import { type Module, type ParseFailure, readModule } from '../../../libraries/javascript/module.lazy';
import { MAX_PACKAGE_BYTES } from '../host';

export interface Script {
  readonly path: string;
  readonly text: string;
  readonly module: Module | undefined;
  readonly failure: ParseFailure | undefined;
}

// Typing in the manifest then parses no script again.
const parsed = rememberingRecent(MAX_PACKAGE_BYTES, (text) => readModule(text, 'geogram'));

function load({ files }: Context, path: string): Script | undefined {
  const text = files?.text(path, MAX_PACKAGE_BYTES);
  if (text === undefined) return undefined;
  const result = parsed(text);
  return result && 'reason' in result
    ? { path, text, module: undefined, failure: result }
    : { path, text, module: result, failure: undefined };
}

export function scriptAt(site: Site, context: Context): Script | undefined {
  const path = readableFileAt(site, context);
  return path === undefined ? undefined : load(context, path);
}

/** `unknown` for what is there but cannot be read from here, such as a package from elsewhere. */
export function imported(context: Context, from: Script, specifier: string): Script | 'absent' | 'unknown' {
  const { files } = context;
  const path = resolve(dirname(from.path), specifier);
  if (!files || !/^\.\.?\//.test(specifier) || !isWithin(files.folder, path) || /\.(?:json|wasm|css)$/.test(path)) {
    return 'unknown';
  }
  const lookup = ['', '.js', '/index.js']
    .map((ending) => files.find(relative(files.folder, path) + ending))
    .find(({ found }) => found === 'file');
  if (lookup?.found !== 'file') return 'absent';
  return (lookup.readable && load(context, lookup.path)) || 'unknown';
}

/** A script and those of the package that it loads, directly or not. Those in `seen` are left out, and the rest added to it. */
export function withImports(context: Context, script: Script, seen: Set<string>): Script[] {
  const scripts = seen.has(script.path) ? [] : [script];
  seen.add(script.path);
  for (const each of scripts) {
    for (const specifier of each.module?.imports ?? []) {
      const next = imported(context, each, specifier);
      if (typeof next === 'string' || seen.has(next.path)) continue;
      seen.add(next.path);
      scripts.push(next);
    }
  }
  return scripts;
}

export const locateIn = ({ path, text }: Script, span: Span): Location => ({
  path,
  range: new Lines(text).range(span),
});
