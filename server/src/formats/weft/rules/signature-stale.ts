import { child, relative } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { startOf } from '../../../core/location';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { SIGNATURE, verificationOf, whyNotVerified } from '../signature';

export const signatureStale: Rule = {
  id: 'signature-stale',
  severity: 'warning',
  summary: '`signature.sig` does not verify against the saved files.',
  why: 'The signature covers every file of the package, hidden and git-ignored ones too, so any change after signing makes `weft-pack verify` fail. The key is the nearest `weft-sign.pub` at or above the package, or in a `keys/` there. Without one, nothing is verified.',
  *check(context) {
    const { manifest, files } = context;
    const verification = verificationOf(context);
    // In an archive it is an error of the rule `archive`.
    if (!files || files.archive) return;
    yield* gapIf(whyNotVerified(context), manifest.root, 'the signed files');
    if (verification.is !== 'stale') return;
    yield {
      site: manifest.root,
      message: `${SIGNATURE} does not verify against the saved files with the key ${quote(relative(files.folder, verification.key))}, so "weft-pack verify" fails. Delete it: "waybill pack" and Pack Package sign the archive that they write.`,
      related: [
        { ...startOf(child(files.folder, SIGNATURE)), message: 'The signature' },
        { ...startOf(verification.key), message: 'The public key' },
      ],
    };
  },
};
