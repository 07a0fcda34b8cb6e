import { Parser } from 'acorn';
import type { ScriptReader } from './javascript/module';
import { indexedScopes } from './javascript/plugins';
import { readerFor } from './javascript/read';

export const javaScriptReader: ScriptReader = readerFor(Parser.extend(indexedScopes));
