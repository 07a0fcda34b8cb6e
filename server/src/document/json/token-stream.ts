import type { Token } from './tokens';

export type Opener = '{' | '[';

export const CLOSERS = { '{': '}', '[': ']' } as const;

export const isCloser = (token: Token): boolean => token.kind === '}' || token.kind === ']';

export const isText = (token: Token | undefined): boolean =>
  token?.kind === 'string' || token?.kind === 'unclosed string' || token?.kind === 'word';

export class TokenStream {
  /** For each kind of bracket, how many opening ones have no closing one yet. */
  readonly surplus: Record<Opener, number> = { '{': 0, '[': 0 };
  readonly #tokens: readonly Token[];
  #index = 0;
  previous: Token;

  constructor(tokens: readonly Token[], first: Token) {
    this.#tokens = tokens;
    this.previous = first;
    for (const { kind } of tokens) {
      if (kind === '{' || kind === '[') this.surplus[kind]++;
      else if (kind === '}') this.surplus['{']--;
      else if (kind === ']') this.surplus['[']--;
    }
  }

  peek(ahead = 0): Token | undefined {
    return this.#tokens[this.#index + ahead];
  }

  take(): Token {
    this.previous = this.#tokens[this.#index++] ?? this.previous;
    return this.previous;
  }

  get atKey(): boolean {
    return isText(this.peek()) && this.peek(1)?.kind === ':';
  }

  /** Takes a bracket and all up to its partner, without recursion. */
  skipBrackets(): void {
    let depth = 0;
    do {
      const token = this.take();
      if (token.kind === '{' || token.kind === '[') depth++;
      else if (isCloser(token)) depth--;
    } while (depth > 0 && this.peek());
  }
}
