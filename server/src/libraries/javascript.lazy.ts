import { Parser } from 'acorn';
import { Lowering } from './javascript/lowering/lowering';
import type { ScriptReader } from './javascript/module';
import { indexedScopes } from './javascript/plugins';
import { FAMILIES, readerFor } from './javascript/read';
import { ExportRenamer } from './javascript/rename';

const parser = Parser.extend(indexedScopes);

export const javaScriptReader: ScriptReader = readerFor(parser);

/** For a text that parses. */
export function exportRenamer(text: string, from: string, to: string): ExportRenamer {
  const program = parser.parse(text, { ecmaVersion: 'latest', sourceType: 'module' });
  const lowering = new Lowering(FAMILIES);
  for (const statement of program.body) lowering.value(statement);
  return new ExportRenamer(program, lowering.mentionsOf(from), from, to);
}
