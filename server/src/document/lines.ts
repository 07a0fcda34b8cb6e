import { type Position, type Range, TextDocument } from 'vscode-languageserver-textdocument';
import type { Span } from './tree';

export type { Position, Range };

export const START: Position = { line: 0, character: 0 };

/** Converts between offsets and LSP positions. The line table is built on first use. */
export class Lines {
  readonly #document: TextDocument;

  constructor(text: string) {
    this.#document = TextDocument.create('', '', 0, text);
  }

  position(offset: number): Position {
    return this.#document.positionAt(offset);
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  offset(position: Position): number {
    return this.#document.offsetAt(position);
  }

  span({ start, end }: Range): Span {
    return { start: this.offset(start), end: this.offset(end) };
  }
}
