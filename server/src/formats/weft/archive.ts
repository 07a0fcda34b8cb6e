import type { Archive, ArchivePlan, Sealing } from '../../core/archive';
import type { Site } from '../../core/site';
import { signDigestOf } from '../../libraries/signatures.lazy';
import { PRIVATE_KEY } from './private-key';
import { SIGNATURE, signedList } from './signature';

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
    isOwn: (fileName) => fileName === id + ENDING,
  };
}

async function seal({ digests, key, tools }: Sealing): Promise<Map<string, string>> {
  if (key === undefined) return new Map();
  const seed = (await tools.readKeyFile(key)).trim();
  if (!/^[\da-f]{64}$/i.test(seed)) {
    throw new Error(`${key} is not a private key: 64 hex digits, as in ${PRIVATE_KEY}.`);
  }
  return new Map([[SIGNATURE, `${signDigestOf(signedList(digests), seed)}\n`]]);
}

export const archive: Archive = {
  compression: 'zstd',
  plan,
  secretNames: [PRIVATE_KEY],
  key: 'file',
  signatureFile: SIGNATURE,
  seal,
};
