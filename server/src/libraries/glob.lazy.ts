import picomatch from 'picomatch/posix.js';

export interface Glob {
  matches(path: string): boolean;
  /** The folders before its first wildcard. */
  readonly base: string;
}

/** A backslash separates folders, as on Windows, unless it escapes a special character in a glob that has slashes too. */
function withSlashes(glob: string): string {
  const isWindows = !glob.includes('/') && /\\[^()[\]{}!+@|?]/.test(glob);
  return glob.replace(isWindows ? /\\/g : /\\(?![()[\]{}!+@|?]|\*(?!\*))/g, '/');
}

/** The library takes bare parentheses, and a `|` outside `@(…)` and its kind, for those of a regular expression. */
function withPlainParentheses(glob: string): string {
  const isGroup: boolean[] = [];
  return glob.replace(/\\.|\[[^\]]*\]|[@?*+!]?\(|[)|]/g, (token) => {
    if (token.endsWith('(') && !token.startsWith('\\')) isGroup.push(token !== '(');
    const isPlain = token === '(' || (token === ')' && !isGroup.pop()) || (token === '|' && !isGroup.at(-1));
    return isPlain ? `[${token}]` : token;
  });
}

/** Without a leading `./` or `/`, a trailing `/`, or an empty part. */
export const tidyGlob = (glob: string): string =>
  withSlashes(glob)
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/');

/** For a tidy glob that is not empty. */
export function compileGlob(glob: string): Glob {
  const base = /^(?:[^/*?[{(!\\]*\/)*/.exec(glob)?.[0].slice(0, -1) ?? '';
  const matches = picomatch(withPlainParentheses(glob), { dot: true });
  return { base, matches: (path) => path === glob || matches(path) };
}
