// Characters that look like nothing, or like a plain space.

// A joiner or a selector is part of the emoji or of the non-Latin word that it follows.
const HIDDEN =
  /(?<![\p{Extended_Pictographic}\p{Emoji_Modifier}\p{M}\u0600-\u0dff])\p{Default_Ignorable_Code_Point}|(?! )\p{Zs}/gu;

export function codePointOf(char: string): string {
  return `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export const firstInvisible = (text: string): string | undefined => text.match(HIDDEN)?.[0];

export const showInvisible = (text: string): string => text.replace(HIDDEN, (char) => `<${codePointOf(char)}>`);

/** The text as it looks. */
export const asSeen = (text: string): string => text.replace(HIDDEN, (char) => (/\p{Zs}/u.test(char) ? ' ' : ''));
