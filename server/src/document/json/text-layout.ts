import { getOrCreate } from '../../base/collections';
import type { Delimited } from '../delimited';
import { indentAt, isOneLine } from '../layout';
import { Lines } from '../lines';
import type { ContainerNode } from '../tree';
import { type Style, styleOf } from './print';

/** A text and how it is laid out. That is worked out once, since a fix-all may make thousands of edits. */
export class TextLayout {
  readonly style: Style;
  /** False for a document that is all on one line. */
  readonly isSpread: boolean;
  readonly #lines: Lines;
  readonly #lists = new Map<ContainerNode, Delimited>();

  constructor(readonly text: string) {
    this.style = styleOf(text);
    this.isSpread = !isOneLine(text, { start: 0, end: text.trimEnd().length }) || text.trim() === '{}';
    this.#lines = new Lines(text);
  }

  /** The indentation for a value written at `offset`; none in a document that is all on one line. */
  indentFor(offset: number): string | undefined {
    return this.isSpread ? indentAt(this.text, offset - this.#lines.position(offset).character) : undefined;
  }

  listOf(node: ContainerNode): Delimited {
    return getOrCreate(this.#lists, node, () => ({
      text: this.text,
      span: node,
      entries:
        node.type === 'array'
          ? node.items
          : node.members.map(({ keySpan, value }) => ({ start: keySpan.start, end: value.end })),
    }));
  }
}
