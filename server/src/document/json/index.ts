import type { Document, Syntax } from '../document';
import { withForeignLines } from '../foreign-lines';
import { firstTooDeep, skim } from './brackets';
import { cursorIn } from './cursor';
import { print, styleOf } from './print';
import { repair } from './repair';
import { TextLayout } from './text-layout';
import { TreeBuilder } from './tree-builder';
import { copy, write } from './write';

function parse(text: string): Document {
  const tooDeep = firstTooDeep(text);
  const repaired = tooDeep ? repair(skim(text), true) : repair(text);
  const { root, repeatedKeys } = new TreeBuilder(repaired);
  let laidOut: TextLayout | undefined;
  const source = (): TextLayout => (laidOut ??= new TextLayout(text));
  return {
    text,
    root,
    repeatedKeys,
    problems: repaired.problems,
    comments: repaired.comments,
    tooDeep: tooDeep ?? repaired.tooDeep,
    head: root ? { start: root.start, end: Math.min(root.end, root.start + 1) } : { start: 0, end: 0 },
    write: (edit) => write(source(), edit),
    copy: ({ value }) => copy(source(), value),
    cursorsAt(offset) {
      const cursor = root && cursorIn(source(), root, offset);
      return cursor ? [cursor] : [];
    },
  };
}

export const json: Syntax = {
  name: 'JSON',
  objectNoun: 'an object',
  hasComments: false,
  hasNativeOutline: true,
  parse: withForeignLines(parse),
  skim,
  print: (value, mark) => `${print(value, '', styleOf('', mark))}\n`,
};
