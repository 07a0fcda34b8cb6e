import { basename, relative } from '../../base/paths';
import { quote } from '../../base/wording';
import { startOf } from '../../core/location';
import { isUnread, type PackageFiles } from '../../core/package-files';
import type { Check } from '../../core/rule';
import { type Cause, fileCause, gapIf } from '../../core/unchecked';
import { longQuery } from '../../engine/query';
import type { Steps } from '../../engine/steps';
import { secretKey } from '../../rules/secret-key';

export const PRIVATE_KEY = 'weft-sign.key';

/** A search or a verification gives up on a package with more. */
export const MAX_FILES = 200_000;

/** The key's path, or why not all files were searched. Undefined if there is no key. */
const searchForKey = longQuery(function* (files: PackageFiles): Steps<string | Cause | undefined> {
  const walked = yield* files.walkUpTo(MAX_FILES, 'all');
  const entries = isUnread(walked) ? walked.entriesSoFar : walked;
  const key = entries.find(({ path, kind }) => kind !== 'folder' && basename(path) === PRIVATE_KEY);
  const closed = entries.find(({ kind }) => kind === 'unreadable folder');
  return (
    key?.path ?? (isUnread(walked) ? walked : closed && fileCause(closed.path, 'cannot be read', 'Make it readable.'))
  );
});

/** The key is known by its name, and never opened. */
export const hasNoPrivateKey: Check = function* ({ manifest, files }) {
  const path = files && searchForKey(files);
  if (typeof path === 'object') yield* gapIf(path, manifest.root, 'all files for a private key', secretKey);
  if (!files || typeof path !== 'string') return;
  yield {
    rule: secretKey,
    site: manifest.root,
    message: `${quote(relative(files.folder, path))} is a private key, and bundling copies every file, so anyone who has the package could sign as you. Move it out. If the package was ever shared, make a new key.`,
    related: [{ ...startOf(path), message: 'The key' }],
  };
};
