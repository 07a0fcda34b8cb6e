import { basename, relative } from '../../base/paths';
import { quote } from '../../base/wording';
import { startOf } from '../../core/location';
import type { PackageFiles } from '../../core/package-files';
import type { Check } from '../../core/rule';
import { longQuery } from '../../engine/query';
import type { Steps } from '../../engine/steps';
import { secretKey } from '../../rules/secret-key';

export const PRIVATE_KEY = 'weft-sign.key';

/** A search or a verification gives up on a package with more. */
export const MAX_FILES = 200_000;

/** The key's path, or else whether the whole package was searched. */
export const searchForKey = longQuery(function* (files: PackageFiles): Steps<string | boolean> {
  const entries = yield* files.walk('all', MAX_FILES);
  const key = entries.find(({ path, kind }) => kind !== 'folder' && basename(path) === PRIVATE_KEY);
  return key?.path ?? (entries.length < MAX_FILES && entries.every(({ kind }) => kind !== 'unreadable folder'));
});

/** The key is known by its name, and never opened. */
export const hasNoPrivateKey: Check = function* ({ manifest, files }) {
  const path = files && searchForKey(files);
  if (!files || typeof path !== 'string') return;
  yield {
    rule: secretKey,
    site: manifest.root,
    message: `${quote(relative(files.folder, path))} is a private key, and bundling copies every file, so anyone who has the package could sign as you. Move it out. If the package was ever shared, make a new key.`,
    related: [{ ...startOf(path), message: 'The key' }],
  };
};
