import { Parser } from 'acorn';
import type { Parsed } from './javascript/module';
import { readWith } from './javascript/read';

export const readJavaScript = (text: string, watched: string): Parsed => readWith(Parser, text, watched);
