// Tells a secret by its name or its content. Each answer is a noun, such as "a private key", and never quotes the file.
import { basename } from '../base/paths';
import { KIB } from '../base/wording';

export const A_PRIVATE_KEY = 'a private key';
const SETTINGS = 'a file of secret settings';
const PASSWORDS = 'a file of passwords or tokens';

const DOT_ENV = /^\.env(?:[._-]|rc$|$)|\.env$|^\.dev\.vars(?:\.|$)/i;
const SAMPLE = /(?:^|[._-])(?:example|sample|template|tmpl|tpl|dist|defaults?|schema)(?:[._-]|$)/i;
const SOURCE_CODE = /\.(?:[cm]?[jt]sx?|py|rb|go|rs|md)$/i;
const KEY_STORE = /\.(?:p12|pfx|jks)$/i;
const CREDENTIALS = /(?:^|\/)(?:\.netrc|\.git-credentials|\.pypirc|\.aws\/credentials)$/;

const SEED = /^\s*[\da-f]{64}\s*$/i;
const HEADER = String.raw`-----BEGIN (?:[A-Z\d]{1,20} ){0,3}PRIVATE KEY(?: BLOCK)?-----`;
// A line's end, also as a JSON string or a concatenation in source code spells it.
const BREAK = String.raw`(?:[\s"'+,]|\\{1,2}[rn])`;
const ARMOUR_FIELD = String.raw`[A-Z][\w-]{1,20}: [^\r\n\\]{0,200}(?:\r?\n|\\{1,2}[rn]){1,3}`;
const KEY_WITH_BODY = new RegExp(
  String.raw`${HEADER}${BREAK}{0,80}(?:${ARMOUR_FIELD}){0,4}${BREAK}{0,80}(?:[A-Za-z\d+/]|\\/){40}`,
);
const STARTS_AS_KEY = new RegExp(String.raw`^(?:\xEF\xBB\xBF)?\s*${HEADER}`);
// As gpg's agent keeps one.
const AGENT_KEY = /^(?:Created: \w+\s+Key: \(|\(\d\d:)(?:protected-)?private-key/;
// A token that comes from a variable is none.
const NPM_TOKEN = /^[^#;\n]{0,500}?_(?:authToken|auth|password)[ \t]*=[ \t]*["']?(?!\$\{)[^\s"']/m;

/** A search in pieces finds all that a search of the whole would, if each piece starts with this much of the last. */
export const OVERLAP = 2 * KIB;

export function secretNamed(path: string, keyNames: readonly string[]): string | undefined {
  const name = basename(path);
  if (keyNames.includes(name) || KEY_STORE.test(name)) return A_PRIVATE_KEY;
  if (CREDENTIALS.test(path)) return PASSWORDS;
  return DOT_ENV.test(name) && !SAMPLE.test(name) && !SOURCE_CODE.test(name) ? SETTINGS : undefined;
}

/** RFC 9580: a secret-key packet's tag and length, a version, a time, an algorithm, and the start of a public key. */
function isOpenPgpSecretKey(head: string): boolean {
  const byte = (at: number): number => head.charCodeAt(at);
  const newLength = byte(1) < 192 ? 1 : byte(1) < 224 ? 2 : 5;
  const lengthSize = { 0x94: 1, 0x95: 2, 0x96: 4, 0xc5: newLength }[byte(0)];
  if (lengthSize === undefined) return false;
  const [version, algorithm, material] = [byte(1 + lengthSize), byte(6 + lengthSize), 7 + lengthSize];
  const isRsaOrDsa = [1, 2, 3, 16, 17].includes(algorithm);
  const isNamedCurve = [18, 19, 22].includes(algorithm);
  const isModern = algorithm >= 25 && algorithm <= 28;
  // Later versions give the length of the key in four bytes.
  if (version === 5 || version === 6) {
    return (isRsaOrDsa || isNamedCurve || isModern) && head.startsWith('\0\0', material);
  }
  const bits = byte(material) * 256 + byte(material + 1);
  const hasCurveId = byte(material) >= 3 && byte(material) <= 10 && [0x2a, 0x2b].includes(byte(material + 1));
  return version === 4 && (isModern || (isNamedCurve && hasCurveId) || (isRsaOrDsa && bits >= 512 && bits <= 16384));
}

/** In any piece of a file, with one character for each byte. */
export function secretInPiece(path: string, piece: string): string | undefined {
  if (piece.includes('PRIVATE KEY') && KEY_WITH_BODY.test(piece)) return A_PRIVATE_KEY;
  return basename(path) === '.npmrc' && NPM_TOKEN.test(piece) ? PASSWORDS : undefined;
}

/** In the first piece of a file. */
export function secretInHead(path: string, bytes: string): string | undefined {
  // Windows PowerShell saves a program's output as UTF-16, in which every other byte of a key is zero.
  const head = bytes.startsWith('\xFF\xFE') ? bytes.slice(2).replaceAll('\0', '') : bytes;
  const isSeed = /key/i.test(basename(path)) && !/pub|\.(?:sha256|sum)$/i.test(basename(path)) && SEED.test(head);
  const isKey = isSeed || STARTS_AS_KEY.test(head) || AGENT_KEY.test(head) || isOpenPgpSecretKey(head);
  return isKey ? A_PRIVATE_KEY : secretInPiece(path, head);
}

/** As an obstacle's reason. */
export const whySecretStops = (secret: string): string =>
  `is ${secret}. Move it out, or name this very path in "pack.include"`;

export const IS_SIGNING_KEY = 'holds the key that signs, which never ships';

/** Whether a text, such as an argument, is a key itself and not its name. `isSeed` also takes 64 hex digits for one. */
export const isKeyItself = (text: string, isSeed: boolean): boolean =>
  text.includes('PRIVATE KEY') || (isSeed && SEED.test(text));
