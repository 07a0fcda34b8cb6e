// Not `{4096,}`, for which V8 takes stack with every character.
const PADDING = /(?<![ \t])[ \t]{4096}[ \t]*/;
const ESCAPE_QUOTE_OR_PADDING = new RegExp(`\\\\.|"|${PADDING.source}`, 'g');

/**
 * Turns each long run of blanks in strict JSON into as many line breaks, which moves nothing.
 * The service's scanner builds a run of blanks a character at a time, at many times its size in memory.
 */
export function breakUpPadding(text: string): string {
  if (!PADDING.test(text)) return text;
  let inString = false;
  return text.replace(ESCAPE_QUOTE_OR_PADDING, (found) => {
    if (found === '"') inString = !inString;
    return inString || found === '"' ? found : '\n'.repeat(found.length);
  });
}
