import { placeholderIn } from '../../base/placeholder';
import { placeholderMessage } from '../slips';
import { insertAt, replace } from '../text-edit';
import { MAX_DEPTH, type Span } from '../tree';
import { placeholder, repairBareKey, repairString, repairWords } from './scalars';
import type { Patch, Slips } from './slips';
import { CLOSERS, isCloser, isText, type Opener, type TokenStream } from './token-stream';
import type { Token } from './tokens';

interface Bracket {
  readonly kind: Opener;
  readonly token: Token;
  readonly indent: number;
  readonly depth: number;
}

const NOUNS = { '{': 'object', '[': 'list' } as const;

/**
 * Walks the tokens as the grammar would, and records the patches that make them fit it.
 * Indentation is consulted only where the brackets do not add up.
 */
export class Repairer {
  tooDeep: Span | undefined;

  constructor(
    private readonly text: string,
    private readonly stream: TokenStream,
    private readonly slips: Slips,
  ) {}

  repairDocument(): void {
    this.#skipPreamble();
    this.#value(1);
    const rest = this.stream.peek();
    if (!rest) return;
    while (this.stream.peek()) this.stream.take();
    const patches = [replace({ start: rest.start, end: this.stream.previous.end }, '')];
    this.#tangle(rest, 'Nothing may follow the end of the document.', patches, 'Remove what follows');
  }

  #tangle(at: Token, message: string, patches: Patch[], fix?: string): void {
    const reach = {
      start: Math.min(at.start, this.stream.previous.start),
      end: this.stream.peek()?.end ?? this.text.length,
    };
    this.slips.addTangle({ at, message, patches, fix, reach }, at.line);
  }

  /** Such as `export default`. */
  #skipPreamble(): void {
    const first = this.stream.peek();
    let count = 0;
    while (this.stream.peek(count)?.kind === 'word') count++;
    if (!first || count === 0 || this.stream.peek(count)?.kind !== '{') return;
    while (count-- > 0) this.stream.take();
    const patches = [replace({ start: first.start, end: this.stream.previous.end }, '')];
    this.#tangle(first, 'Nothing may stand before the opening brace.', patches, 'Remove it');
  }

  #value(depth: number, isMember = false): void {
    const { stream } = this;
    const token = stream.peek();
    const kind = token?.kind === '{' || token?.kind === '[' ? token.kind : this.#absentOpener(depth);
    if (token && kind) return this.#container(kind, token, depth);
    const isNextKey = isMember && stream.atKey && token?.startsLine;
    if (isText(token) && !isNextKey) return this.#scalar();
    const at = stream.previous;
    const offset = token && depth === 1 ? token.start : at.end;
    this.#tangle(at, 'A value is missing here.', [placeholder({ start: offset, end: offset })]);
  }

  #absentOpener(depth: number): Opener | undefined {
    const { stream } = this;
    const token = stream.peek();
    if (!token || !isText(token) || depth > MAX_DEPTH) return undefined;
    if (depth === 1) return stream.atKey ? '{' : undefined;
    const opensBlock = token.startsLine && token.indent > stream.previous.indent;
    if (stream.atKey) return stream.surplus['{'] < 0 && (opensBlock || stream.previous.kind !== ':') ? '{' : undefined;
    return stream.surplus['['] < 0 && opensBlock && stream.previous.kind === ':' ? '[' : undefined;
  }

  #scalar(): void {
    const { stream } = this;
    const first = stream.take();
    if (first.kind !== 'word') return repairString(this.text, first, this.slips);
    while (stream.peek()?.kind === 'word' && stream.peek()?.line === first.line && !stream.atKey) stream.take();
    repairWords(this.text, { start: first.start, end: stream.previous.end }, first.line, this.slips);
  }

  #container(kind: Opener, token: Token, depth: number): void {
    const { stream } = this;
    if (depth > MAX_DEPTH) {
      this.tooDeep ??= token;
      stream.skipBrackets();
      this.slips.patches.push(placeholder({ start: token.start, end: stream.previous.end }));
      return;
    }
    const isWritten = token.kind === kind;
    if (isWritten) stream.take();
    else {
      stream.surplus[kind]++;
      const offset = depth > 1 && stream.previous.kind === ':' ? stream.previous.end : token.start;
      this.#tangle(token, `A "${kind}" is missing before this.`, [insertAt(offset, kind)], `Add the "${kind}"`);
    }
    this.#entries({ kind, token, depth, indent: isWritten ? token.indent : token.indent - 1 });
  }

  #entries(bracket: Bracket): void {
    const { stream } = this;
    let last: Token | undefined;
    let comma: Token | undefined;
    for (let token; (token = stream.peek()) && !this.#endsUnclosed(bracket, token);) {
      if (token.kind === ',' && last && !comma) comma = stream.take();
      else if (this.#isStray(bracket, token)) this.#dropStray();
      else if (isCloser(token)) return this.#close(bracket, comma);
      else {
        if (last && !comma) this.#addComma(last, token);
        if (bracket.kind === '{') this.#member(token, bracket.depth);
        else this.#value(bracket.depth + 1);
        [last, comma] = [stream.previous, undefined];
      }
    }
    this.#addCloser(bracket, comma);
  }

  #endsUnclosed({ kind, token: opener, indent, depth }: Bracket, token: Token): boolean {
    if (depth === 1 || this.stream.surplus[kind] <= 0) return false;
    if (token.kind === CLOSERS[kind]) return token.startsLine && token.indent < indent;
    if (isCloser(token)) return this.stream.surplus[kind === '{' ? '[' : '{'] >= 0;
    if (kind === '[' && this.stream.atKey) return true;
    return token.startsLine && token.indent <= indent && indent > 0 && token !== opener;
  }

  #isStray({ kind, indent, depth }: Bracket, token: Token): boolean {
    if (!isCloser(token)) return token.kind === ',' || token.kind === ':';
    const own = token.kind === '}' ? '{' : '[';
    if (this.stream.surplus[own] >= 0) return false;
    if (own !== kind) return this.stream.surplus[kind] <= 0;
    const next = this.stream.peek(1);
    return depth === 1 ? next !== undefined && !isCloser(next) : token.startsLine && token.indent > indent;
  }

  #dropStray(): void {
    const token = this.stream.take();
    if (isCloser(token)) this.stream.surplus[token.kind === '}' ? '{' : '[']++;
    this.#tangle(
      token,
      `This "${token.kind}" does not belong here.`,
      [replace(token, '')],
      `Remove the "${token.kind}"`,
    );
  }

  #addComma(last: Token, next: Token): void {
    const slip = {
      at: last,
      message: 'A comma is missing after this.',
      patches: [insertAt(last.end, ',')],
      fix: 'Add the comma',
      reach: { start: last.start, end: next.end },
    };
    if (next.startsLine || this.stream.atKey) this.slips.add({ ...slip, safe: true }, last.line);
    else this.slips.addTangle(slip, last.line);
  }

  #member(key: Token, depth: number): void {
    const { stream } = this;
    if (!isText(key)) {
      stream.skipBrackets();
      const patches = [insertAt(key.start, '"":'), placeholder({ start: key.start, end: stream.previous.end })];
      return this.#tangle(key, 'This value has no key.', patches);
    }
    const hasColon = stream.peek(1)?.kind === ':';
    const token = stream.take();
    if (token.kind !== 'word') repairString(this.text, token, this.slips);
    else if (hasColon) repairBareKey(this.text, token, this.slips);
    else this.slips.patches.push(replace(token, JSON.stringify(this.text.slice(token.start, token.end))));

    const next = stream.peek();
    if (hasColon) stream.take();
    else if (next?.line === token.line && next.kind !== ',' && !isCloser(next) && !stream.atKey) {
      const fix = token.kind === 'word' ? undefined : 'Add the colon';
      this.#tangle(token, 'A colon is missing after this key.', [insertAt(token.end, ':')], fix);
    } else {
      const patches = [insertAt(token.end, ':'), placeholder({ start: token.end, end: token.end })];
      const unfilled = token.kind === 'word' ? placeholderIn(this.text.slice(token.start, token.end)) : undefined;
      return this.#tangle(
        token,
        unfilled ? placeholderMessage(unfilled) : 'This key needs a colon and a value.',
        patches,
      );
    }
    this.#value(depth + 1, true);
  }

  #close({ kind }: Bracket, comma: Token | undefined): void {
    const token = this.stream.take();
    if (comma) {
      const message = 'JSON allows no comma after the last item.';
      this.slips.add(
        { at: comma, message, patches: [replace(comma, '')], fix: 'Remove the comma', safe: true },
        comma.line,
      );
    }
    const closer = CLOSERS[kind];
    if (token.kind === closer) return;
    this.stream.surplus[kind]--;
    this.stream.surplus[kind === '{' ? '[' : '{']++;
    this.#tangle(
      token,
      `This ${NOUNS[kind]} must end with "${closer}".`,
      [replace(token, closer)],
      `Change to "${closer}"`,
    );
  }

  #addCloser({ kind }: Bracket, comma: Token | undefined): void {
    const { stream } = this;
    const closer = CLOSERS[kind];
    stream.surplus[kind]--;
    const patch = comma ? replace(comma, closer) : insertAt(stream.previous.end, closer);
    const message = `A "${closer}" is missing after this, to close the ${NOUNS[kind]}.`;
    this.#tangle(stream.previous, message, [patch], `Add the "${closer}"`);
  }
}
