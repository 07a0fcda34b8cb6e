import { placeholderLengthAt } from '../../base/placeholder';
import { lineEnd, skipBlanksBack, startsLine } from '../layout';
import { isQuote } from '../quotes';
import { insertAt, replace } from '../text-edit';
import { brokenNode, MAX_DEPTH, type Node, type ObjectNode, type Span, textOf } from '../tree';
import { readBare, readBareKey, readString } from './scalars';
import { Scanner } from './scanner';
import type { Header, Name, Statement } from './statement';
import { Tables } from './tables';

const FOREIGN_EQUALS = /[:：＝]/;
const PAIR_START = /[\w-][\w. \t-]*=/y;
const HEADER_LINE = /\[\[?[A-Za-z_][\w.-]*\]\]?[ \t]*(?:[#\r\n]|$)/y;
const NOT_A_HEADER = /\[+(?:true|false|inf|nan)\]/y;

class TooDeep extends Error {
  constructor(readonly span: Span) {
    super('The nesting is too deep.');
  }
}

/** Finds where every key and value of a TOML text is, and goes on at the next line after a mistake. */
export class Locator {
  readonly scanner: Scanner;
  readonly root: ObjectNode;
  readonly statements: Statement[] = [];
  readonly inlineTables = new Set<Node>();
  tooDeep: Span | undefined;
  readonly #tables: Tables;

  constructor(text: string) {
    this.scanner = new Scanner(text);
    this.#tables = new Tables(this.scanner);
    this.root = this.#tables.create('header', { start: 0, end: text.length });
    try {
      this.#document();
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error;
      this.tooDeep = error.span;
    }
    this.statements.sort((a, b) => a.start - b.start);
  }

  #document(): void {
    const { scanner } = this;
    let section: Header | undefined;
    for (scanner.skipVoid(); scanner.char; scanner.skipVoid()) {
      scanner.beginStatement();
      if (scanner.char === '[') section = this.#header();
      else if (scanner.text.startsWith('//', scanner.offset) || scanner.char === ';') this.#foreignComment();
      else this.#pair(section?.table ?? this.root, 1 + (section?.keys.length ?? 0));
      this.#tables.extend(section?.keys ?? [], scanner.offset);
      this.#endOfLine();
    }
  }

  #foreignComment(): void {
    const { scanner } = this;
    const mark = { start: scanner.offset, end: scanner.offset + (scanner.char === ';' ? 1 : 2) };
    scanner.report(mark, 'A TOML comment starts with "#".', {
      title: 'Start it with "#"',
      edits: [replace(mark, '#')],
    });
    scanner.offset = lineEnd(scanner.text, mark.start);
  }

  #endOfLine(): void {
    const { scanner } = this;
    scanner.skipBlanks();
    if (scanner.atLineEnd || (startsLine(scanner.text, scanner.offset) && this.#atNextStatement())) return;
    if (scanner.text.startsWith('//', scanner.offset)) return this.#foreignComment();
    const start = scanner.offset;
    const isComma = scanner.sees(/,[ \t]*(?:[#\r\n]|$)/y) !== undefined;
    scanner.offset = lineEnd(scanner.text, start);
    const span = { start, end: isComma ? start + 1 : scanner.offset };
    const repair = isComma ? { title: 'Remove the comma', edits: [replace(span, '')], safe: true } : undefined;
    scanner.report(
      span,
      isComma ? 'A TOML line does not end with a comma.' : 'The line should have ended before this.',
      repair,
    );
  }

  #atNextStatement(): boolean {
    const { scanner } = this;
    return (
      scanner.sees(PAIR_START) !== undefined || (scanner.sees(HEADER_LINE) !== undefined && !scanner.sees(NOT_A_HEADER))
    );
  }

  #key(depth: number): Name[] {
    const { scanner } = this;
    const names: Name[] = [];
    do {
      scanner.skipBlanks();
      const start = scanner.offset;
      if (depth + names.length > MAX_DEPTH) throw new TooDeep({ start: start - 1, end: start });
      const quoted = isQuote(scanner.char);
      const name = quoted ? (textOf(readString(scanner, true)) ?? '') : readBareKey(scanner);
      if (scanner.offset === start) {
        const at = scanner.atLineEnd ? start - 1 : start;
        scanner.report(
          { start: at, end: at + 1 },
          'A key is missing here. A key of more than letters, digits, "-" and "_" needs quotes.',
        );
      }
      names.push({ name, start, end: scanner.offset });
      scanner.skipBlanks();
    } while (scanner.accept('.'));
    return names;
  }

  #header(): Header {
    const { scanner } = this;
    const start = scanner.offset;
    const closer = scanner.accept('[[') ? ']]' : ']';
    scanner.offset = start + closer.length;
    const names = this.#key(2);
    if (!scanner.accept(closer)) {
      const repair = scanner.atLineEnd
        ? { title: `Add the "${closer}"`, edits: [insertAt(names.at(-1)?.end ?? start, closer)] }
        : undefined;
      scanner.report({ start, end: scanner.offset }, `This table header needs a closing "${closer}".`, repair);
    }
    const span = { start, end: scanner.offset };
    const header: Header = {
      kind: 'header',
      ...span,
      ...this.#tables.addHeader(this.root, names, span, closer === ']]'),
    };
    this.statements.push(header);
    return header;
  }

  #pair(table: ObjectNode, depth: number): void {
    const { scanner } = this;
    const start = scanner.offset;
    const isInline = this.inlineTables.has(table);
    const names = this.#key(depth);
    const keyEnd = names.at(-1)?.end ?? start;
    const isForeign = FOREIGN_EQUALS.test(scanner.char);
    if (isForeign) {
      const mark = { start: keyEnd, end: ++scanner.offset };
      scanner.report(mark, 'TOML puts a plain "=" between a key and its value.', {
        title: 'Change to "="',
        edits: [replace(mark, ' =')],
      });
    }
    const afterEquals = isForeign || scanner.accept('=') ? scanner.offset : undefined;
    if (afterEquals === undefined) {
      const key = { start, end: keyEnd };
      const asHeader = {
        title: 'Make it a table header',
        edits: [replace(key, `[${scanner.text.slice(start, keyEnd)}]`)],
      };
      scanner.report(
        key,
        'This needs "=" and a value, or brackets to be a table header.',
        scanner.atLineEnd && !isInline ? asHeader : undefined,
      );
    }
    scanner.skipBlanks();
    const value = afterEquals === undefined ? brokenNode(keyEnd, keyEnd) : this.#value(depth + names.length, isInline);
    const keys = this.#tables.addPair(table, names, value);
    this.#tables.extend(keys.slice(0, -1), value.end);
    this.statements.push({ kind: 'pair', start, end: value.end, keys, table, isInline, afterEquals, value });
  }

  #value(depth: number, inList: boolean): Node {
    const { scanner } = this;
    const { char, offset: start } = scanner;
    if ((char !== '[' && char !== '{') || placeholderLengthAt(scanner.text, start) > 0) {
      return isQuote(char) ? readString(scanner) : readBare(scanner, inList);
    }
    if (depth > MAX_DEPTH) throw new TooDeep({ start, end: start + 1 });
    scanner.offset++;
    if (char === '[') {
      const items: Node[] = [];
      const end = this.#entries(start, ']', () => items.push(this.#value(depth + 1, true)));
      return { type: 'array', items, start, end };
    }
    const table = this.#tables.create('inline', { start, end: start });
    this.inlineTables.add(table);
    table.end = this.#entries(start, '}', () => this.#pair(table, depth));
    return table;
  }

  /** Reads entries up to the closing bracket, and returns the offset at which the list ends. */
  #entries(start: number, closer: ']' | '}', readEntry: () => void): number {
    const { scanner } = this;
    let comma: Span | undefined;
    let expectsEntry = true;
    for (let end = scanner.offset; ; end = skipBlanksBack(scanner.text, scanner.offset)) {
      scanner.skipBlanks();
      const brokeLine = scanner.atLineEnd;
      scanner.skipVoid();
      const here = { start: scanner.offset, end: scanner.offset + 1 };
      if (!scanner.char || (brokeLine && this.#leavesList(closer, expectsEntry))) {
        scanner.offset = end;
        scanner.report({ start, end: start + 1 }, `This is never closed. A "${closer}" is missing.`, {
          title: `Add the "${closer}"`,
          edits: [insertAt(end, closer)],
        });
        return end;
      }
      if (brokeLine && closer === '}') {
        scanner.report(
          { start, end: start + 1 },
          'A line break in an inline table is TOML 1.1, and the host reads TOML 1.0. Keep it on one line.',
        );
      }
      if (scanner.accept(closer)) break;
      // After a comma and a line break, the place is certain again.
      if (brokeLine && comma && closer === ']') scanner.beginStatement();
      if (!expectsEntry && scanner.acceptComma()) [comma, expectsEntry] = [here, true];
      else {
        if (!expectsEntry) {
          scanner.report({ start: end - 1, end }, 'A comma is missing after this.', {
            title: 'Add the comma',
            edits: [insertAt(end, ',')],
            safe: brokeLine,
          });
        }
        if (!',]}'.includes(scanner.char)) readEntry();
        else scanner.report(here, `This "${scanner.char}" does not belong here.`);
        scanner.offset = Math.max(scanner.offset, here.end);
        [comma, expectsEntry] = [undefined, false];
      }
    }
    if (comma && closer === '}') {
      const repair = { title: 'Remove the comma', edits: [replace(comma, '')], safe: true };
      scanner.report(comma, 'A trailing comma in an inline table is TOML 1.1, and the host reads TOML 1.0.', repair);
    }
    return scanner.offset;
  }

  /** Whether the line ahead is a statement of its own, which shows that the list was left open. */
  #leavesList(closer: string, expectsEntry: boolean): boolean {
    return this.#atNextStatement() && !(closer === '}' && expectsEntry && this.scanner.char !== '[');
  }
}
