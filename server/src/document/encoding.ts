import { hasSignature } from '../base/bytes';

export type Encoding =
  'UTF-8' | 'UTF-8 with BOM' | 'UTF-16 LE' | 'UTF-16 BE' | 'UTF-32 LE' | 'UTF-32 BE' | 'Windows-1252' | 'unknown';

export interface Decoded {
  /** Without its byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  /** False if the encoding was guessed. Such a text must not be written back without asking. */
  readonly exact: boolean;
}

const SNIFFED_BYTES = 256;
const REPLACED = '\uFFFD';
// Western text has an accent here and there, not one foreign character after another.
const NOT_WESTERN = /\P{ASCII}{4}|(?:\P{ASCII}[^\0-?]){3}/u;
// Node 20's TextDecoder reads Windows-1252 as Latin-1, which differs in 0x80 to 0x9F.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  if (hasSignature(bytes, [0xef, 0xbb, 0xbf])) return 'UTF-8 with BOM';
  if (hasSignature(bytes, [0xff, 0xfe])) return hasSignature(bytes, [0xff, 0xfe, 0, 0]) ? 'UTF-32 LE' : 'UTF-16 LE';
  if (hasSignature(bytes, [0xfe, 0xff])) return 'UTF-16 BE';
  return hasSignature(bytes, [0, 0, 0xfe, 0xff]) ? 'UTF-32 BE' : undefined;
}

/** A manifest opens with mostly ASCII, so in a wide encoding the zero bytes fall in a pattern. */
function unmarkedEncoding(bytes: Uint8Array): Encoding {
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  if (!sample.includes(0)) return 'UTF-8';
  const pattern = [0, 1, 2, 3].map((column) => {
    const cells = sample.filter((_, at) => at % 4 === column);
    return cells.filter((byte) => byte === 0).length * 3 > cells.length ? '0' : 'x';
  });
  const byPattern: Partial<Record<string, Encoding>> = {
    x0x0: 'UTF-16 LE',
    '0x0x': 'UTF-16 BE',
    x000: 'UTF-32 LE',
    '000x': 'UTF-32 BE',
  };
  return byPattern[pattern.join('')] ?? 'UTF-8';
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    const isScalar = point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
    if (at > 0 || point !== 0xfeff) text += isScalar ? String.fromCodePoint(point) : REPLACED;
  }
  return bytes.length % 4 === 0 ? text : text + REPLACED;
}

function decodeWide(bytes: Uint8Array, encoding: Encoding): Decoded {
  const littleEndian = encoding.endsWith('LE');
  const text = encoding.startsWith('UTF-32')
    ? decodeUtf32(bytes, littleEndian)
    : new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(bytes);
  return { text, encoding, exact: !text.includes(REPLACED) };
}

/** Text that is not UTF-8. Only a Western code page is guessed at; of any other, just the ASCII is read. */
function decodeLegacy(bytes: Uint8Array): Decoded {
  const lenient = new TextDecoder().decode(bytes);
  // An unbounded run of ASCII could overflow the pattern's stack.
  const foreign = lenient.replace(/[^\x80-\uffff]{1,4096}/g, '');
  const isMostlyUtf8 = foreign.replaceAll(REPLACED, '').length * 2 >= foreign.length;
  if (isMostlyUtf8) return { text: lenient, encoding: 'unknown', exact: false };
  const latin1 = new TextDecoder('latin1').decode(bytes);
  // In Chinese and Japanese code pages a character's second byte may look like a backslash.
  if (NOT_WESTERN.test(latin1)) {
    return { text: latin1.replace(/\P{ASCII}[^\0-?]?/gu, REPLACED), encoding: 'unknown', exact: false };
  }
  const text = latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  return { text, encoding: 'Windows-1252', exact: false };
}

export function decode(bytes: Uint8Array): Decoded {
  const encoding = markedEncoding(bytes) ?? unmarkedEncoding(bytes);
  if (!encoding.startsWith('UTF-8')) return decodeWide(bytes, encoding);
  try {
    return { text: strictUtf8.decode(bytes), encoding, exact: true };
  } catch {
    return decodeLegacy(bytes.subarray(encoding === 'UTF-8' ? 0 : 3));
  }
}
