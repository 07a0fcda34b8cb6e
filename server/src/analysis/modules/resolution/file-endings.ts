import { child, resolve } from '../../../base/paths';
import type { PackageFiles } from '../../../core/package-files';
import { nodeAt } from '../../../document/tree';
import { jsonAt, textsOf } from './project-files';

// From a path in an import to a file, in TypeScript's order.

const SOURCES: Partial<Record<string, readonly string[]>> = {
  '': ['.ts', '.tsx', '.js', '.jsx'],
  '.js': ['.ts', '.tsx', '.js', '.jsx'],
  '.ts': ['.ts', '.tsx', '.js', '.jsx'],
  '.jsx': ['.tsx', '.ts', '.jsx', '.js'],
  '.tsx': ['.tsx', '.ts', '.jsx', '.js'],
  '.mjs': ['.mts', '.mjs'],
  '.mts': ['.mts', '.mjs'],
  '.cjs': ['.cts', '.cjs'],
  '.cts': ['.cts', '.cjs'],
  '.json': ['.json'],
};
// A bundler adds these too.
const OTHER_ENDINGS = ['.mjs', '.mts', '.json', '.vue', '.svelte'];

type Spellings = (path: string) => string[];

function asSource(path: string): string[] {
  const ending = /\.\w+$/.exec(path)?.[0] ?? '';
  const replaced = ending ? (SOURCES[ending] ?? []).map((each) => path.slice(0, -ending.length) + each) : [];
  return [...replaced, ...(SOURCES[''] ?? []).map((each) => path + each)];
}

const asOther: Spellings = (path) => [path, ...OTHER_ENDINGS.map((ending) => path + ending)];

const asDeclaration: Spellings = (path) => [path.replace(/(?:\.([cm]?)[jt]sx?)?$/, '.d.$1ts')];

/**
 * The file that a path means, or that its folder's does. Unlike for TypeScript, a declaration file comes last,
 * since the script beside it is what runs.
 */
export function findFile(files: PackageFiles, from: string, written: string): string | undefined {
  const path = resolve(from, written);
  const isOnlyFolder = /(?:^|\/)\.{0,2}$/.test(written);
  const main =
    files.kindAt(path) === 'folder' ? textsOf(nodeAt(jsonAt(files, child(path, 'package.json')), 'main')) : undefined;
  const stems = [
    ...(isOnlyFolder ? [] : [path]),
    ...(main ? [...main, 'index'].map((name) => resolve(path, name)) : []),
  ];
  for (const spell of [asSource, asOther, asDeclaration]) {
    const found = stems.flatMap(spell).find((each) => files.kindAt(each) === 'file');
    if (found) return found;
  }
  return undefined;
}
