// What a template engine or a build step should have replaced.

const BRACKETED =
  /\$?\{\{[^{}"\r\n]{1,100}\}\}|\$\{(?!HOME\})[^{}"\r\n]{1,100}\}|<%[^%\r\n]{1,100}%>|\{%[^%\r\n]{1,100}%\}/;
const ANY = new RegExp(`${BRACKETED.source}|(@|__|%)[A-Z][A-Z_]{2,60}\\1|\\$(?!HOME\\b)[A-Z][A-Z_]{2,60}\\b`);
const STICKY = new RegExp(BRACKETED.source, 'y');

export const placeholderIn = (text: string): string | undefined => ANY.exec(text)?.[0];

/** The length of one that starts at `offset` and holds brackets, which a parser would take for its own. */
export function placeholderLengthAt(text: string, offset: number): number {
  STICKY.lastIndex = offset;
  return STICKY.exec(text)?.[0].length ?? 0;
}
