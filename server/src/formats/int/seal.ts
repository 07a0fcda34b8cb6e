// Checks that an archive has not changed since it was signed.
import { inByteOrder } from '../../base/bytes';
import { dirname, resolve } from '../../base/paths';
import { quote } from '../../base/wording';
import type { OpenedArchive } from '../../core/archive';
import type { Context } from '../../core/context';
import { Site } from '../../core/site';
import { type Cause, fileCause } from '../../core/unchecked';
import { signedText } from './signed-text';

const claimedHashes = (root: Site): (readonly [path: string, hex: string])[] =>
  root.at('file_hashes').items.map((site) => [String(site.key), site.written ?? ''] as const);

/** A signature in the manifest counts. Only without one does the installer look beside the archive. */
function signatureVerdict(
  opened: OpenedArchive,
  { manifest, files }: Context,
): ReturnType<OpenedArchive['verifyGpg']> | 'absent' {
  const [signature, beside] = [manifest.root.at('signature').text, `${opened.path}.sig`];
  if (signature === undefined) return files?.stat(beside)?.size === undefined ? 'absent' : opened.verifyGpg(beside);
  const hashes = new Map(claimedHashes(manifest.root));
  const sorted = inByteOrder([...hashes.keys()]).map((path) => [path, JSON.stringify(hashes.get(path))] as const);
  return opened.verifyGpg(signature, signedText(manifest, sorted));
}

const SIGNATURE_FAULTS: Partial<Record<ReturnType<typeof signatureVerdict>, string>> = {
  absent: 'The archive is not signed, so the installer refuses it. Pack it again, and sign it.',
  bad: 'The signature does not verify, so the installer refuses the archive. Pack and sign it again.',
};

export function sealFaults(opened: OpenedArchive, context: Context): (string | Cause)[] {
  const changed = claimedHashes(context.manifest.root).flatMap(([path, hex]) => {
    const digest = opened.digests.get(resolve(dirname(context.manifest.path), path));
    if (digest === hex) return [];
    return `${quote(path)} ${digest ? 'differs from its hash in' : 'is not in the archive, though it is in'} "file_hashes". Pack it again.`;
  });
  const verdict = signatureVerdict(opened, context);
  const lacksKey = fileCause(
    context.manifest.path,
    'is signed with a key that gpg does not have here',
    "Import the author's public key.",
  );
  return [verdict === 'no key' ? lacksKey : (SIGNATURE_FAULTS[verdict] ?? []), changed].flat();
}
