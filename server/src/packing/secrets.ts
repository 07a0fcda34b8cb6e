// Tells a secret by its name or its content. Each answer is a noun, such as "a private key", and never quotes the file.
import { basename } from '../base/paths';
import { KIB } from '../base/wording';
import { embeddedKeys, MAX_KEY_LENGTH } from './embedded-keys';
import { isDerKey, isOpenPgpKey } from './key-formats';

export const A_PRIVATE_KEY = 'a private key';
const SETTINGS = 'a file of secret settings';
const PASSWORDS = 'a file of passwords or tokens';

const DOT_ENV = /^\.env(?:[._-]|rc$|$)|\.env$|^\.dev\.vars(?:\.|$)/i;
const SAMPLE = /(?:^|[._-])(?:example|sample|template|tmpl|tpl|dist|defaults?|schema)(?:[._-]|$)/i;
const SOURCE_CODE = /\.(?:[cm]?[jt]sx?|py|rb|go|rs|md)$/i;
const KEY_STORE = /\.(?:p12|pfx|jks)$/i;
const CREDENTIALS = /(?:^|\/)(?:\.netrc|\.git-credentials|\.pypirc|\.aws\/credentials)$/;

const MARK = /^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)/;
const SEED = /^\s*[\da-f]{64}\s*$/i;
// As gpg's agent keeps one.
const AGENT_KEY = /^(?:Created: \w+\s+Key: \(|\(\d\d:)(?:protected-)?private-key/;
// A token that comes from a variable is no secret.
const NPM_TOKEN = /^[^#;\n]{0,500}?_(?:authToken|auth|password)[ \t]*=[ \t]*["']?(?!\$\{)[^\s"']/m;

/** `head` is the start of the file, with one character for each byte. */
export function secretNamed(path: string, keyNames: readonly string[], head = ''): string | undefined {
  const name = basename(path);
  if (keyNames.includes(name) || KEY_STORE.test(name)) return A_PRIVATE_KEY;
  if (CREDENTIALS.test(path)) return PASSWORDS;
  // Babylon.js has binary textures called *.env. A text in UTF-16 has zeros too, but starts with a mark.
  const isBinary = head.includes('\0') && !MARK.test(head);
  return DOT_ENV.test(name) && !isBinary && !SAMPLE.test(name) && !SOURCE_CODE.test(name) ? SETTINGS : undefined;
}

/** Looks for a secret in a file that comes in pieces, with one character for each byte. */
export class SecretScan {
  secret: string | undefined;
  /** The decoded bytes of each private key. */
  readonly keys = new Set<string>();
  /** The last piece, after enough of the one before that no key is cut in two. */
  piece = '';
  head = '';

  constructor(private readonly path: string) {}

  /** Stock libraries, such as GnuTLS, carry keys for their self-tests. */
  get isLibrary(): boolean {
    return this.head.startsWith('\x7fELF') && /\.so(?:\.|$)/.test(basename(this.path));
  }

  push(text: string): void {
    const isHead = this.piece.length < MAX_KEY_LENGTH;
    this.piece = this.piece.slice(-MAX_KEY_LENGTH) + text;
    if (isHead) this.head = this.piece;
    for (const key of [...embeddedKeys(this.piece), ...(isHead ? this.#keyAsWholeFile() : [])]) this.keys.add(key);
    if (this.keys.size > 0) this.secret = A_PRIVATE_KEY;
    else if (basename(this.path) === '.npmrc' && NPM_TOKEN.test(this.piece.replaceAll('\0', ''))) {
      this.secret = PASSWORDS;
    }
  }

  #keyAsWholeFile(): string[] {
    const [{ head }, name] = [this, basename(this.path)];
    // Windows PowerShell saves a program's output as UTF-16, in which every other byte of a key is zero.
    const text = head.slice(0, KIB).replace(MARK, '').replaceAll('\0', '');
    const isSeed = /key/i.test(name) && !/pub|\.(?:sha256|sum)$/i.test(name) && head.length < KIB && SEED.test(text);
    return isSeed || AGENT_KEY.test(text) || isOpenPgpKey(head) || isDerKey(head) ? [head] : [];
  }
}

/** In the start of a file. A key in a library does not count. */
export function secretInHead(path: string, head: string): string | undefined {
  const scan = new SecretScan(path);
  scan.push(head);
  return scan.isLibrary ? undefined : scan.secret;
}

/** As an obstacle's reason. */
export const whySecretStops = (secret: string): string =>
  `is ${secret}. Move it out, or name this very path in "pack.include"`;

export const IS_SIGNING_KEY = 'holds the key that signs, which never ships';

/** Whether a text, such as an argument, is a key itself and not its name. `isSeed` also takes 64 hex digits for one. */
export const isKeyItself = (text: string, isSeed: boolean): boolean =>
  text.includes('PRIVATE KEY') || (isSeed && SEED.test(text));
