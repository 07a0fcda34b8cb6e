import type { Archive, ArchivePlan, Sealing, Signer, SigningTools } from '../../core/archive';
import type { Site } from '../../core/site';
import { membersOf } from '../../document/tree';
import { unitPathOf } from './layout';
import { memberFaults } from './members';
import { programPaths } from './programs';
import { sealFaults } from './seal';
import { signedText } from './signed-text';

const MANIFEST = 'manifest.json';
const WRITTEN_BY_PACKER = ['signature', 'file_hashes'];

function plan(root: Site): ArchivePlan | undefined {
  const [name, version] = [root.at('name').written, root.at('package_version').written];
  if (!name || !version) return undefined;
  const archiveName = `${name}-${version}.int`;
  const scripts = ['post_install', 'pre_uninstall'].flatMap((key) => root.at(key).text ?? []);
  return {
    name: archiveName,
    layout: [MANIFEST, 'payload', 'scripts', 'services', ...scripts],
    needed: [MANIFEST, ...scripts, ...programPaths(root), ...[unitPathOf(root) ?? []].flat()],
    isOwn: (fileName) =>
      fileName === archiveName ||
      (fileName.startsWith(name) && /^-v?\d.*\.int(?:\.sig)?$/.test(fileName.slice(name.length))),
  };
}

async function signerFor(choice: string, tools: SigningTools): Promise<Signer> {
  const { fingerprint, owner } = await tools.findGpgKey(choice);
  // A secret key's packet starts with the same bytes as its public key's. These bytes of the primary key come after the
  // header in both.
  const publicPart = (await tools.exportGpgKey(fingerprint)).slice(4, 48);
  // With "!", gpg takes that very subkey.
  const keyId = choice.endsWith('!') ? choice : fingerprint;
  return {
    name: `${owner} (${fingerprint})`,
    advice: `Users must import its public key before they install. "gpg --armor --export ${fingerprint}" prints it.`,
    sign: (text) => tools.signWithGpg(keyId, text),
    isOwnKey: (key) => key.includes(publicPart),
  };
}

/** The manifest as its author wrote it, with the hashes and the signature of this archive. */
async function seal({ manifest, digests, signer }: Sealing): Promise<Map<string, string>> {
  const hashes = [...digests].filter(([path]) => path !== MANIFEST).map(([path, hex]) => [path, `"${hex}"`] as const);
  const signature = await signer?.sign(signedText(manifest, hashes));

  const own = membersOf(manifest.root.node).filter((member) => !WRITTEN_BY_PACKER.includes(member.key));
  const members = [
    ...own.map((member) => `${JSON.stringify(member.key)}: ${manifest.sourceOf(member.value)}`),
    ...(signature === undefined ? [] : [`"signature": ${JSON.stringify(signature)}`]),
    `"file_hashes": {${hashes.map(([path, hash]) => `\n    ${JSON.stringify(path)}: ${hash}`).join(',')}\n  }`,
  ];
  return new Map([[MANIFEST, `{\n  ${members.join(',\n  ')}\n}\n`]]);
}

export const archive: Archive = {
  ending: '.int',
  faultsOf: (opened, context) => [...memberFaults(opened, context), ...sealFaults(opened, context)],
  compression: 'gzip',
  plan,
  requiredFolders: ['payload'],
  limits: { file: 1e9, total: 5e9 },
  key: 'gpg',
  unsignedWarning: 'The archive is not signed, and the installer refuses a package without a signature.',
  signer: signerFor,
  seal,
};
