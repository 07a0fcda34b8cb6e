// Runs the user's gpg. Waybill never sees a passphrase: gpg's agent asks for it.
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { isatty } from 'node:tty';
import { quote, series } from '../../base/wording';
import type { GpgKey } from '../../core/archive';

const STATUS = /^\[GNUPG:\] /;
// libgpg-error's codes for a missing and a failed pinentry.
const PINENTRY_ERRORS = [85, 86];

interface GpgRun {
  readonly input?: string;
  readonly encoding?: BufferEncoding;
  readonly signal?: AbortSignal;
  /** Where gpg may ask for a passphrase. */
  readonly terminal?: string;
}

class GpgFailure extends Error {
  readonly wantedPassphrase: boolean;

  constructor(stderr: string) {
    const said = new Set(stderr.split(/\r?\n/).filter((line) => line.trim() !== '' && !STATUS.test(line)));
    super(`${[...said].join('; ') || 'gpg failed'}.`);
    const code = Number(/^\[GNUPG:\] FAILURE \S+ (\d+)/m.exec(stderr)?.[1]) & 0xffff;
    this.wantedPassphrase = stderr.includes('[GNUPG:] PINENTRY_LAUNCHED') || PINENTRY_ERRORS.includes(code);
  }
}

const runGpg = (
  args: readonly string[],
  { input = '', encoding = 'utf8', signal, terminal }: GpgRun,
): Promise<string> =>
  new Promise((resolve, reject) => {
    // The user's gpg.conf could add a second signature, or lines of a log, to the output.
    const all = ['--no-options', '--status-fd', '2', ...(terminal ? [] : ['--batch']), ...args];
    const env = terminal ? { ...process.env, GPG_TTY: terminal } : process.env;
    const gpg = execFile('gpg', all, { cwd: programFolder(), env, encoding, signal }, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else {
        reject(
          error.code === 'ENOENT' ? new Error('gpg is not installed, or not on the PATH.') : new GpgFailure(stderr),
        );
      }
    });
    // A gpg that ends before it has read its input says why by itself.
    gpg.stdin?.on('error', () => undefined).end(input);
  });

/** Windows looks for a program in the current folder first, and that may be the package. */
const programFolder = (): string | undefined => (process.platform === 'win32' ? dirname(process.execPath) : undefined);

/** The device of the terminal that this process runs in. On Windows, gpg asks in a window. */
function terminalName(): string | undefined {
  const descriptor = [0, 2].find((each) => isatty(each));
  if (descriptor === undefined || process.platform === 'win32') return undefined;
  const { status, stdout } = spawnSync('tty', { stdio: [descriptor, 'pipe', 'ignore'], encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** The secret keys of a listing `--with-colons`. */
const keysIn = (listing: string): (GpgKey & { readonly canSign: boolean })[] =>
  listing.split(/^(?=sec:)/m).flatMap((block) => {
    const records = block.split(/\r?\n/).map((line) => line.split(':'));
    const field = (type: string, index: number): string => records.find(([name]) => name === type)?.[index] ?? '';
    const canSign = field('sec', 11).includes('S') && !field('sec', 11).includes('D');
    const key = { fingerprint: field('fpr', 9), owner: field('uid', 9).replaceAll('\\x3a', ':'), canSign };
    return block.startsWith('sec:') ? key : [];
  });

async function signingKeys(choices: readonly string[], signal?: AbortSignal): Promise<GpgKey[]> {
  const listing = await runGpg(['--list-secret-keys', '--with-colons', '--', ...choices], { signal });
  return keysIn(listing).flatMap(({ canSign, ...key }) => (canSign ? key : []));
}

/** The keys in the user's keyring that can sign. None where there is no gpg. */
export const gpgKeys = (): Promise<GpgKey[]> => signingKeys([]).catch(() => []);

export async function findGpgKey(choice: string, signal: AbortSignal): Promise<GpgKey> {
  // Without the brackets, gpg takes any key whose address contains this one.
  const exact = /^[^\s<>=@*]+@[^\s<>@]+$/.test(choice) ? `<${choice}>` : choice;
  const keys = await signingKeys([exact], signal).catch((error: unknown) => {
    if (error instanceof GpgFailure && /No secret key|not found|Invalid user ID/i.test(error.message)) return [];
    throw error;
  });
  const [key, second] = keys;
  if (!key) throw new Error(`gpg has no key for ${quote(choice)} that can sign.`);
  if (!second) return key;
  const listed = keys.map(({ owner, fingerprint }) => `${owner} (${fingerprint})`);
  throw new Error(`${quote(choice)} fits several keys: ${series(listed, 'and')}. Give the fingerprint of one.`);
}

export async function signWithGpg(keyId: string, input: string, signal: AbortSignal): Promise<string> {
  const terminal = terminalName();
  const args = ['--detach-sign', '--armor', '--local-user', keyId, '--output', '-'];
  return runGpg(args, { input, signal, terminal }).catch((error: unknown) => {
    if (terminal || !(error instanceof GpgFailure) || !error.wantedPassphrase) throw error;
    throw new Error(
      `The key needs its passphrase, and gpg did not get it. To unlock the key for a while, run this in a terminal: GPG_TTY=$(tty) gpg --local-user ${keyId} --output - --clearsign /dev/null. Then pack again.`,
    );
  });
}

export const exportGpgKey = (fingerprint: string, signal: AbortSignal): Promise<string> =>
  runGpg(['--export', '--', fingerprint], { signal, encoding: 'latin1' });

/** As `OpenedArchive.verifyGpg`. No key is fetched or imported. */
export function verifyWithGpg(archive: string, signature: string, text: string | undefined): 'good' | 'bad' | 'no key' {
  // gpg takes only one of the two from its standard input.
  const folder = mkdtempSync(join(tmpdir(), 'waybill-'));
  try {
    const files = text === undefined ? [signature, archive] : [join(folder, 'signature'), '-'];
    if (text !== undefined) writeFileSync(join(folder, 'signature'), signature);
    const args = ['--no-options', '--batch', '--no-auto-key-retrieve', '--status-fd', '1', '--verify', '--', ...files];
    const { status, stdout, pid } = spawnSync('gpg', args, { cwd: programFolder(), input: text, encoding: 'utf8' });
    if (!pid) return 'no key';
    return status === 0
      ? 'good'
      : /^\[GNUPG:\] ERRSIG/m.test(stdout) && !/^\[GNUPG:\] BADSIG/m.test(stdout)
        ? 'no key'
        : 'bad';
  } finally {
    rmSync(folder, { recursive: true });
  }
}
