import type { Code } from '../../../analysis/code';
import { withoutComments } from '../../../analysis/comments';
import { fileTarget } from '../../../analysis/modules/resolution/target';
import type { Script } from '../../../analysis/modules/script';
import { succeeded } from '../../../analysis/parse/module';
import type { PackageFiles } from '../../../core/package-files';
import { overlaps, type Span } from '../../../document/tree';
import { longQuery } from '../../../engine/query';
import type { Steps } from '../../../engine/steps';
import { LANGUAGE } from './language';

// Searches all of a package's scripts for a name.

const scriptPathsIn = longQuery(function* (files: PackageFiles): Steps<string[]> {
  const entries = yield* files.walk('source');
  return entries.flatMap(({ path }) => (/\.m?js$/.test(path) ? path : []));
});

/** Also those that no entry point leads to, such as a test. */
export function allScripts({ graph }: Code, files: PackageFiles): Script[] {
  const listed = scriptPathsIn(files).filter((path) => fileTarget(files, path).is === 'file');
  return [...new Set([...graph.scripts.keys(), ...listed])].map((path) => LANGUAGE.script(files, path));
}

/** Where a script has a name as a whole word outside its comments: in its strings, and in its code. */
export function mentionsOf(
  name: string,
  script: Script,
  files: PackageFiles,
): { inStrings: Span[]; isInCode: boolean } {
  const text = script.text.includes(name) ? withoutComments(script.path, script.text) : '';
  const words = [...text.matchAll(new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`, 'g'))];
  const strings = words.length > 0 ? succeeded(LANGUAGE.strings(files, script.path)) : undefined;
  const inStrings = words
    .map(({ index }) => ({ start: index, end: index + name.length }))
    .filter((word) => strings?.some((string) => overlaps(string, word)));
  return { inStrings, isInCode: inStrings.length < words.length };
}
