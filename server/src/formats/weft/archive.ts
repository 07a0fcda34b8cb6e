import { toHex } from '../../base/bytes';
import { basename } from '../../base/paths';
import { quote } from '../../base/wording';
import type { Archive, ArchivePlan, OpenedArchive, Sealing, Signer, SigningTools } from '../../core/archive';
import type { Context } from '../../core/context';
import type { Site } from '../../core/site';
import type { Cause } from '../../core/unchecked';
import { publicKeyOf, signDigestOf } from '../../libraries/signatures.lazy';
import { PRIVATE_KEY } from './private-key';
import { PUBLIC_KEY, SIGNATURE, signedList, verificationOf, whyNotVerified } from './signature';

const ENDING = '.app.tar.zst';

function plan(root: Site): ArchivePlan | undefined {
  const [id, module, entry] = [root.at('package', 'id'), root.at('runtime', 'module'), root.at('ui', 'entry')].map(
    ({ written }) => written,
  );
  if (!id || !module || !entry) return undefined;
  const folders = entry
    .split('/')
    .filter((name) => name !== '.' && name !== '')
    .slice(0, -1);
  return {
    name: id + ENDING,
    top: id,
    layout: ['wapp.toml', module, folders.length > 0 ? folders.join('/') : entry],
    needed: ['wapp.toml', module, entry],
    isOwn: (fileName) => fileName === id + ENDING,
  };
}

/** Matches a seed as hex digits, also in UTF-16, as the bytes that they spell, and as either in base64. */
function copiesOf(seed: string): RegExp {
  const bytes = seed.replace(/../g, (hex) => String.fromCharCode(parseInt(hex, 16)));
  // The last digits of base64 depend on what follows.
  const inBase64 = [seed, bytes].map((each) => btoa(each).slice(0, 40).replaceAll('+', '\\+'));
  return new RegExp([seed.replace(/\B/g, '\\x00?'), seed.replace(/../g, '\\x$&'), ...inBase64].join('|'), 'i');
}

async function signerFor(key: string, tools: SigningTools): Promise<Signer> {
  // The two halves of a key look alike. Nobody could verify a signature that was made with the public half.
  if (key.endsWith('.pub')) {
    throw new Error(`${key} is a public key. Sign with its private half, such as ${PRIVATE_KEY}.`);
  }
  const seed = (await tools.readKeyFile(key)).trim();
  if (!/^[\da-f]{64}$/i.test(seed)) {
    throw new Error(`${key} is not a private key: 64 hex digits, as in ${PRIVATE_KEY}.`);
  }
  return {
    name: `the key ${publicKeyOf(seed)}`,
    advice: 'To trust it, users put those 64 digits in a .pub file in ~/.config/weft/trusted-keys/.',
    sign: (text) => Promise.resolve(signDigestOf(text, seed)),
    copy: copiesOf(seed),
  };
}

const seal = async ({ digests, signer }: Sealing): Promise<Map<string, string>> =>
  new Map(signer ? [[SIGNATURE, `${await signer.sign(signedList(digests))}\n`]] : []);

function faultsOf(opened: OpenedArchive, context: Context): (string | Cause)[] {
  const name = plan(context.manifest.root)?.name;
  const faults = [
    name !== undefined &&
      name !== basename(opened.path) &&
      `The archive must be called ${quote(name)}, since the installer takes the id from its name.`,
    verificationOf(context).is === 'stale' &&
      `${SIGNATURE} does not verify with the nearest ${PUBLIC_KEY}. Pack and sign it again.`,
  ];
  return [...faults.filter((fault) => fault !== false), whyNotVerified(context) ?? []].flat();
}

export const archive: Archive = {
  ending: ENDING,
  faultsOf,
  newKey: (seed) => ({
    secret: { name: PRIVATE_KEY, text: `${toHex(seed)}\n` },
    known: { name: PUBLIC_KEY, text: `${publicKeyOf(toHex(seed))}\n` },
  }),
  compression: 'zstd',
  isInOneFolder: true,
  plan,
  secretNames: [PRIVATE_KEY],
  key: 'file',
  signatureFile: SIGNATURE,
  unsignedWarning:
    'The archive is not signed, and the development version of WEFT installs an unsigned one only in its developer mode.',
  signer: signerFor,
  seal,
};
