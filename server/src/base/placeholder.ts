// What a template engine or a build step should have replaced.

const BRACKETED =
  /\$?\{\{[^{}"\r\n]{1,100}\}\}|\$\{(?!HOME\})[^{}"\r\n]{1,100}\}|<%[^%\r\n]{1,100}%>|\{%[^%\r\n]{1,100}%\}/;
const ANY = new RegExp(`${BRACKETED.source}|(@|__|%)[A-Z][A-Z_]{2,60}\\1|\\$(?!HOME\\b)[A-Z][A-Z_]{2,60}\\b`);
const STICKY = new RegExp(BRACKETED.source, 'y');

export const placeholderIn = (text: string): string | undefined => ANY.exec(text)?.[0];

/** The length of a placeholder with brackets that starts at `offset`. A parser would take those brackets for syntax. */
export function placeholderLengthAt(text: string, offset: number): number {
  STICKY.lastIndex = offset;
  return STICKY.exec(text)?.[0].length ?? 0;
}
