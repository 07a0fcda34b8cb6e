import { Parser } from 'acorn';
import { Lowering } from './lowering/lowering';
import type { ScriptReader } from './module';
import { boundedNesting } from './nesting';
import { indexedScopes } from './plugins';
import { FAMILIES, readerFor } from './read';
import { ExportRenamer } from './rename';

const parser = Parser.extend(indexedScopes, boundedNesting);

export const javaScriptReader: ScriptReader = readerFor(parser);

/** For a text that parses. */
export function exportRenamer(text: string, from: string, to: string): ExportRenamer {
  const program = parser.parse(text, { ecmaVersion: 'latest', sourceType: 'module' });
  const lowering = new Lowering(FAMILIES);
  for (const statement of program.body) lowering.value(statement);
  return new ExportRenamer(program, lowering.mentionsOf(from), from, to);
}
