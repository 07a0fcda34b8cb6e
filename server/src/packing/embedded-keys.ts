import { KIB } from '../base/wording';
import { isDerKey, isOpenPgpKey, isOpenSshKey } from './key-formats';

// Finds the private keys in a text, however they are embedded, by decoding them. Bytes are text, with one character for each.

/** No key that is found takes more characters than this, with its encodings. */
export const MAX_KEY_LENGTH = 32 * KIB;

const HEADER = /-{4,5} ?BEGIN (?:[A-Z\d]{1,20} ){0,3}PRIVATE KEY(?: BLOCK)? ?-{4,5}/g;
const PUTTY = /PuTTY-User-Key-File-\d[^]{0,6000}?Private-Lines: \d+/g;
const WORDS = 'PRIVATE KEY';
const IN_UTF16 = [WORDS, 'PuTTY-User'].map((words) => words.replace(/(?<=.)(?=.)/g, '\0'));
// "PRIVATE KEY" in base64, at each of the three offsets that it can have.
const IN_BASE64 = ['UFJJVkFURSBL', 'UklWQVRFIEtF', 'SVZBVEUgS0VZ'];
const ESCAPE = /\\+(?:u([\da-f]{4})|x([\da-f]{2})|([/nrt]))|&#x([\da-f]{1,2});|%([\da-f]{2})/gi;
const FIELD = /\b(?:Proc-Type|DEK-Info|Comment|Version|Charset|Hash): .*/g;
const MIN_ENCRYPTED_BYTES = 36;

const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, long?: string, short?: string, letter?: string, entity?: string, percent?: string) =>
    letter
      ? letter === '/'
        ? '/'
        : '\n'
      : String.fromCharCode(parseInt(long ?? short ?? entity ?? percent ?? '', 16)),
  );

const fromBase64 = (digits: string): string => atob(digits.slice(0, digits.length - Number(digits.length % 4 === 1)));

/** Leaves out what stands between the lines: quotes, a comment's marks, and a `prefix` such as `//`, which looks like base64. */
function decodeBody(body: string, prefix: string): string {
  const lines = body.replace(FIELD, '').match(/[A-Za-z\d+/]{16,}/g) ?? [];
  const skipped = lines.every((line) => line.startsWith(prefix)) ? prefix.length : 0;
  const digits = lines.map((line) => line.slice(skipped)).join('');
  // A run of "A" is zeros, which real keys have.
  const isPlaceholder = /([^A/])\1{15}/.test(digits) || body.includes('...');
  return isPlaceholder ? '' : fromBase64(digits);
}

function armouredKeys(text: string): string[] {
  const headers = [...text.matchAll(HEADER)];
  return headers.flatMap(({ 0: header, index }, position) => {
    const end = Math.min(headers[position + 1]?.index ?? Infinity, index + MAX_KEY_LENGTH);
    const [body = ''] = unescaped(text.slice(index + header.length, end)).split(/-{4} ?END /, 1);
    const prefix = /[+/]*$/.exec(text.slice(Math.max(0, index - 8), index))?.[0] ?? '';
    const bytes = decodeBody(body, prefix);
    // These formats encrypt the whole key, so its bytes have no structure to check.
    const isOpaque =
      (body.includes('DEK-Info: ') || header.includes('SSH2')) &&
      bytes.length >= MIN_ENCRYPTED_BYTES &&
      new Set(bytes).size > 16;
    return isOpaque || isDerKey(bytes) || isOpenSshKey(bytes) || (isOpenPgpKey(bytes) && bytes.length > 64)
      ? bytes
      : [];
  });
}

const puttyKeys = (text: string): string[] =>
  Array.from(text.matchAll(PUTTY), ({ 0: head, index }) => {
    const [body = ''] = unescaped(text.slice(index + head.length, index + MAX_KEY_LENGTH)).split('Private-MAC', 1);
    return decodeBody(body, '');
  }).filter((bytes) => bytes.length >= 32);

/** The texts in base64 that have the words, decoded. They may be broken into lines. */
function decodedTexts(text: string): string[] {
  return Array.from(text.matchAll(/[A-Za-z\d+/][A-Za-z\d+/\s]{60,}/g), ([run]) => run.replace(/\s/g, '')).flatMap(
    (digits) => {
      const at = IN_BASE64.map((words) => digits.indexOf(words)).find((index) => index >= 0);
      // Each of those starts a group of four digits, wherever the run starts.
      return at === undefined ? [] : fromBase64(digits.slice(at % 4));
    },
  );
}

const plainKeys = (text: string): string[] => [
  ...(text.includes(WORDS) ? armouredKeys(text) : []),
  ...(text.includes('PuTTY-User-Key') ? puttyKeys(text) : []),
];

/** Each key's decoded bytes. */
export const embeddedKeys = (text: string): string[] =>
  [
    text,
    ...(IN_UTF16.some((words) => text.includes(words)) ? [text.replaceAll('\0', '')] : []),
    ...(IN_BASE64.some((words) => text.includes(words)) ? decodedTexts(unescaped(text)) : []),
  ].flatMap(plainKeys);
