import { MIB } from '../../../base/wording';
import { isDeclarationFile } from '../../../code/graph';
import { defineLanguage } from '../../../code/language';
import { resolveForBundler } from '../../../code/resolution/bundler';
import { textSearch } from '../../../code/text-search';
import type { ScriptReader } from '../../../libraries/javascript/module';
import { typeScriptReader } from '../../../libraries/typescript.lazy';

export const MAX_SOURCE_BYTES = 2 * MIB;

function readerFor(path: string): ScriptReader | undefined {
  if (isDeclarationFile(path)) return typeScriptReader('d.ts');
  if (/\.(?:[cm]?ts|json)$/.test(path)) return typeScriptReader('ts');
  return /\.(?:[cm]?js|[jt]sx)$/.test(path) ? typeScriptReader('tsx') : undefined;
}

/** How an app's source is written, and how a bundler finds its imports. */
export const LANGUAGE = defineLanguage({ maxBytes: MAX_SOURCE_BYTES, readerFor, resolve: resolveForBundler });

export const MANIFEST_NAME = 'manifest.json';

export const searchText = textSearch(LANGUAGE, MANIFEST_NAME);
