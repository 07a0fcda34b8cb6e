import { asSeen } from '../../base/invisible';
import type { Repair, SyntaxProblem } from '../document';
import { lineEnd, skipBlanks } from '../layout';
import { FOREIGN_MARKS, foreignMarkMessage, isOddSpace, oddSpaceMessage } from '../slips';
import type { TextEdit } from '../text-edit';
import type { Span } from '../tree';

/** A position in a TOML text, and the problems met so far: at most one to a statement, or to a line of a list. */
export class Scanner {
  offset = 0;
  readonly problems: SyntaxProblem[] = [];
  readonly comments: Span[] = [];
  readonly #editsByMessage = new Map<string, TextEdit[]>();
  #hasProblem = false;

  constructor(readonly text: string) {}

  get char(): string {
    return this.text.charAt(this.offset);
  }

  get atLineEnd(): boolean {
    return this.char === '' || this.char === '\n' || this.char === '\r' || this.char === '#';
  }

  accept(expected: string): boolean {
    if (!this.text.startsWith(expected, this.offset)) return false;
    this.offset += expected.length;
    return true;
  }

  /** `pattern` must be sticky. */
  sees(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text)?.[0];
  }

  skipBlanks(): void {
    this.offset = skipBlanks(this.text, this.offset);
    while (isOddSpace(this.char)) {
      this.reportOddSpace(this.offset);
      this.offset = skipBlanks(this.text, this.offset + 1);
    }
  }

  reportOddSpace(start: number): void {
    const char = this.text.charAt(start);
    const edit = { start, end: start + 1, text: asSeen(char) };
    this.reportRepeatable(edit, oddSpaceMessage(char), edit.text ? 'Use plain spaces' : 'Remove it', [edit]);
  }

  acceptComma(): boolean {
    const { char, offset: start } = this;
    if (FOREIGN_MARKS.get(char) !== ',') return this.accept(',');
    const edit = { start, end: ++this.offset, text: ',' };
    this.reportRepeatable(edit, foreignMarkMessage(char, ','), 'Change to ","', [edit]);
    return true;
  }

  /** Skips blanks, comments and line breaks. */
  skipVoid(): void {
    for (this.skipBlanks(); this.char !== '' && this.atLineEnd; this.skipBlanks()) {
      const start = this.offset;
      this.offset = this.char === '#' ? lineEnd(this.text, start) : start + 1;
      if (this.text[start] === '#') this.comments.push({ start, end: this.offset });
      if (this.text[start] === '\r' && this.char !== '\n') {
        const edit = { start, end: start + 1, text: '\n' };
        this.reportRepeatable(edit, 'A TOML line ends with LF or CRLF, not with CR alone.', 'End the lines with LF', [
          edit,
        ]);
      }
    }
  }

  beginStatement(): void {
    this.#hasProblem = false;
  }

  report(span: Span, message: string, repair?: Repair, alternative?: Repair): void {
    if (!this.#hasProblem) {
      this.problems.push({ span: { start: span.start, end: span.end }, message, repair, alternative });
    }
    this.#hasProblem = true;
  }

  /** A mistake that an editor makes all through a file is one mistake, with one fix. */
  reportRepeatable({ start, end }: Span, message: string, title: string, edits: TextEdit[]): void {
    const collected = this.#editsByMessage.get(message);
    if (collected) {
      collected.push(...edits);
      return;
    }
    this.#editsByMessage.set(message, edits);
    this.problems.push({ span: { start, end }, message, repair: { title, edits, safe: true } });
  }
}
