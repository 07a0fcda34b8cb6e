export const hasSignature = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

export const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

// This many arguments always fit on the stack.
const AT_ONCE = 0x4000;

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += AT_ONCE) binary += String.fromCharCode(...bytes.subarray(at, at + AT_ONCE));
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

/** Sorts by UTF-8 bytes. JavaScript's own order differs, since it puts characters above U+FFFF before U+E000. */
export const inByteOrder = (texts: readonly string[]): string[] =>
  texts
    .map((text) => ({ text, key: toHex(new TextEncoder().encode(text)) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ text }) => text);

/** One character for each byte, so that a pattern can be sought in bytes of any kind. For a few kilobytes at most. */
export const toLatin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);
