import { isDeclarationFile } from '../../../analysis/modules/graph';
import { defineLanguage } from '../../../analysis/modules/language';
import { resolveForBundler } from '../../../analysis/modules/resolution/bundler';
import { findTsconfig } from '../../../analysis/modules/resolution/tsconfig';
import type { ScriptReader } from '../../../analysis/parse/module';
import { typeScriptReader } from '../../../analysis/parse/typescript.lazy';
import { textSearch } from '../../../analysis/text-search';
import { MIB } from '../../../base/wording';

export const MAX_SOURCE_BYTES = 2 * MIB;

function readerFor(path: string): ScriptReader | undefined {
  if (isDeclarationFile(path)) return typeScriptReader('d.ts');
  if (/\.(?:[cm]?ts|json)$/.test(path)) return typeScriptReader('ts');
  return /\.(?:[cm]?js|[jt]sx)$/.test(path) ? typeScriptReader('tsx') : undefined;
}

/** How an app's source is written, and how a bundler finds its imports. */
export const LANGUAGE = defineLanguage({
  maxBytes: MAX_SOURCE_BYTES,
  readerFor,
  findConfig: findTsconfig,
  resolve: resolveForBundler,
});

export const MANIFEST_NAME = 'manifest.json';

export const searchText = textSearch(LANGUAGE, MANIFEST_NAME);
