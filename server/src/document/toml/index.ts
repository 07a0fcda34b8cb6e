import type { Document, Syntax } from '../document';
import { withForeignLines } from '../foreign-lines';
import { isTable, unmarked } from '../value';
import { remainingProblem } from './authority';
import { cursorsAt } from './cursor';
import { layOut } from './format';
import { Locator } from './locator';
import { print, printDocument } from './print';
import { copy, write } from './write';

function parse(text: string): Document {
  const { root, statements, inlineTables, tooDeep, scanner } = new Locator(text);
  const source = { text, root, statements, inlineTables };
  const remaining = scanner.problems.length === 0 && !tooDeep && remainingProblem(text);
  const [first] = statements;
  const head = first?.kind === 'header' ? first : first?.keys[0];
  return {
    text,
    root,
    tooDeep,
    problems: remaining ? [remaining] : scanner.problems,
    comments: scanner.comments,
    repeatedKeys: [],
    head: { start: head?.start ?? 0, end: head?.end ?? 0 },
    write: (edit) => write(source, edit),
    copy: (member) => copy(source, member),
    cursorsAt: (offset) => cursorsAt(source, offset),
  };
}

export const toml: Syntax = {
  name: 'TOML',
  objectNoun: 'a table',
  hasComments: true,
  hasNativeOutline: false,
  parse: withForeignLines(parse),
  layOut,
  skim: (text) => text,
  print: (value, mark = unmarked) => (isTable(value) ? printDocument(value, mark) : print(value, mark)),
};
