// Where the comments are, in files that no parser of ours reads.

const STRING = String.raw`"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'`;
const BLOCK = String.raw`/\*[^]*?(?:\*/|$)`;
const LINE = String.raw`(?<![:\w])//.*`;
const MARKUP = '<!--[^]*?(?:-->|$)';

const SYNTAXES: readonly (readonly [endings: RegExp, comments: readonly string[]])[] = [
  [/\.(?:[cm]?[jt]sx?|json[c5]?|s?css|less|rs|go|zig|[ch](?:pp)?)$/, [BLOCK, LINE]],
  [/\.(?:html?|vue|svelte|astro|xml)$/, [MARKUP, BLOCK, LINE]],
  [/(?:\.(?:ya?ml|toml|sh|py|rb|ini|env|\w+ignore)|\/(?:Docker|Make)file)$/, [String.raw`(?<!\S)#.*`]],
];

/** It matches strings too, in its first group, so that nothing in them starts a comment. */
function patternFor(path: string): RegExp | undefined {
  const comments = SYNTAXES.find(([endings]) => endings.test(path))?.[1];
  return comments && new RegExp(`(${STRING})|${comments.join('|')}`, 'g');
}

/** The text with spaces in place of its comments. */
export function withoutComments(path: string, text: string): string {
  const pattern = patternFor(path);
  return pattern ? text.replace(pattern, (match, string?: string) => string ?? ' '.repeat(match.length)) : text;
}

export function commentsOf(path: string, text: string): string[] {
  const pattern = patternFor(path);
  return pattern ? [...text.matchAll(pattern)].flatMap(([match, string]) => (string ? [] : match)) : [];
}
