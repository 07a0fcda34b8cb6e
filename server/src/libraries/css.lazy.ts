// Finds the addresses that a style sheet makes a browser load.
import { type CSSToken, tokenize, TokenType } from '@csstools/css-tokenizer';
import type { Span } from '../document/tree';

export interface CssAddress extends Span {
  readonly address: string;
  readonly is: 'sheet' | 'font' | 'image';
  /** For a font: its `@font-face` rule, of whose sources a browser takes the first that loads. */
  readonly face?: number;
}

const LOADING_PROPERTY =
  /^(?:-webkit-)?(?:background(?:-image)?|border-image(?:-source)?|list-style(?:-image)?|mask(?:-image|-border|-box-image)?(?:-source)?|content|cursor|shape-outside|filter|clip-path|fill|stroke|box-reflect)$/;
const OBSOLETE_FONT = /^(?:embedded-opentype|svg)$/i;

const textOf = (token: CSSToken | undefined): string =>
  token?.[4] && 'value' in token[4] ? String(token[4].value) : '';
const isCallOf = (token: CSSToken | undefined, name: RegExp): boolean =>
  token?.[0] === TokenType.Function && name.test(textOf(token));

/** A rule's prelude or a declaration, with the token that ends it. */
function* statementsOf(css: string): Iterable<{ tokens: CSSToken[]; end: TokenType }> {
  let [tokens, depth]: [CSSToken[], number] = [[], 0];
  for (const token of tokenize({ css })) {
    const [type] = token;
    if (type === TokenType.Whitespace || type === TokenType.Comment) continue;
    if (type === TokenType.Function || type === TokenType.OpenParen) depth++;
    else if (type === TokenType.CloseParen) depth = Math.max(0, depth - 1);
    const ends =
      type === TokenType.EOF ||
      (depth === 0 && [TokenType.Semicolon, TokenType.OpenCurly, TokenType.CloseCurly].includes(type));
    if (!ends) tokens.push(token);
    else {
      yield { tokens, end: type };
      tokens = [];
    }
  }
}

/** The tokens that are addresses, with their places in the list. A string is one only directly in `url()` or `image-set()`. */
function addressesAmong(tokens: readonly CSSToken[]): [CSSToken, number][] {
  const calls: CSSToken[] = [];
  return tokens.flatMap((token, index): [CSSToken, number][] => {
    const [type] = token;
    if (type === TokenType.Function || type === TokenType.OpenParen) calls.push(token);
    else if (type === TokenType.CloseParen) calls.pop();
    const isAddress =
      type === TokenType.URL ||
      (type === TokenType.String && isCallOf(calls.at(-1), /^(?:url|(?:-webkit-)?image-set)$/i));
    return isAddress ? [[token, index]] : [];
  });
}

function isObsoleteFont(tokens: readonly CSSToken[], index: number): boolean {
  const next = index + (tokens[index]?.[0] === TokenType.String ? 2 : 1);
  return isCallOf(tokens[next], /^format$/i) && OBSOLETE_FONT.test(textOf(tokens[next + 1]));
}

const toAddress = (token: CSSToken, is: CssAddress['is'], face?: number): CssAddress => ({
  start: token[2],
  end: token[3] + 1,
  address: textOf(token),
  is,
  face,
});

/** `css` is a style sheet, or the declarations of a `style` attribute. */
export function addressesInCss(css: string): CssAddress[] {
  const found: CssAddress[][] = [];
  const variables = new Set(Array.from(css.matchAll(/var\(\s*(--[\w-]+)/g), ([, name]) => name));
  let [face, mayImport]: [number | undefined, boolean] = [undefined, true];
  for (const { tokens, end } of statementsOf(css)) {
    const [first, second] = tokens;
    const name = textOf(first).toLowerCase();
    const isAtRule = first?.[0] === TokenType.AtKeyword;
    const isDeclaration =
      first?.[0] === TokenType.Ident && second?.[0] === TokenType.Colon && end !== TokenType.OpenCurly;
    if (isAtRule && name === 'import' && mayImport) {
      const token = second?.[0] === TokenType.String ? second : addressesAmong(tokens.slice(1, 3))[0]?.[0];
      if (token) found.push([toAddress(token, 'sheet')]);
    } else if (isDeclaration && face !== undefined && name === 'src') {
      // Only the last `src` of a rule counts.
      found[face] = addressesAmong(tokens).flatMap(([token, index]) =>
        isObsoleteFont(tokens, index) ? [] : toAddress(token, 'font', face),
      );
    } else if (isDeclaration && (LOADING_PROPERTY.test(name) || variables.has(textOf(first)))) {
      found.push(addressesAmong(tokens).map(([token]) => toAddress(token, 'image')));
    }
    // A browser ignores an `@import` that follows another rule.
    mayImport &&= end !== TokenType.OpenCurly && name !== 'namespace';
    if (end !== TokenType.Semicolon) face = isAtRule && name === 'font-face' ? found.push([]) - 1 : undefined;
  }
  return found.flat();
}
