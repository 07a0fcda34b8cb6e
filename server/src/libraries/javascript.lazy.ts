import { Parser } from 'acorn';
import type { Parsed } from './javascript/module';
import { indexedScopes } from './javascript/plugins';
import { readWith } from './javascript/read';

const parser = Parser.extend(indexedScopes);

export const readJavaScript = (text: string, watched: string): Parsed => readWith(parser, text, watched);
