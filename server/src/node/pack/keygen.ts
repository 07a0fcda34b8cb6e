import { randomBytes } from 'node:crypto';
import { appendFileSync, lstatSync } from 'node:fs';
import { child } from '../../base/paths';
import type { Format } from '../../core/format';
import { FileError } from '../../disk/file-system';
import type { NewKey } from '../../features/pack/packer';
import { GITIGNORE } from '../../git/ignores';
import { nodeFileSystem, onDisk } from '../file-system';
import { createFiles } from '../write';

/** Writes a new key pair, whole or not at all. Throws a `FileError`. */
export function makeKey({ shipping }: Format, folder: string, isInRepository: boolean): NewKey {
  if (typeof shipping === 'string' || !shipping.newKey) throw new FileError(folder, 'can have no key of this flavour');
  if ((nodeFileSystem.stat(folder)?.kind ?? 'folder') !== 'folder') throw new FileError(folder, 'is not a folder');
  const halves = shipping.newKey(randomBytes(32));
  const [secret, known] = [child(folder, halves.secret.name), child(folder, halves.known.name)];
  const taken = [secret, known].find((path) => onDisk(path, () => lstatSync(path, { throwIfNoEntry: false })));
  if (taken) throw new FileError(taken, 'already exists');
  const ignoredIn = isInRepository ? child(folder, GITIGNORE) : undefined;
  // First, so that there is no moment at which git would take the key. The line break ends a last line that has none.
  if (ignoredIn && nodeFileSystem.stat(ignoredIn)) {
    onDisk(ignoredIn, () => appendFileSync(ignoredIn, `\n/${halves.secret.name}\n`));
  } else if (ignoredIn) createFiles([{ path: ignoredIn, content: `/${halves.secret.name}\n` }]);
  createFiles([
    { path: secret, content: halves.secret.text, mode: 0o600 },
    { path: known, content: halves.known.text },
  ]);
  return { secret, known, ignoredIn };
}
