import { randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { ancestors, child } from '../../base/paths';
import type { Format } from '../../core/format';
import { FileError } from '../../disk/file-system';
import { nodeFileSystem, onDisk } from '../file-system';

/** Writes a new key pair, and gives the paths of its private and its public half. Throws a `FileError`. */
export function makeKey({ shipping, fileName }: Format, folder: string): [secret: string, known: string] {
  if (typeof shipping === 'string' || !shipping.newKey) throw new FileError(folder, 'can have no key of this flavour');
  if ((nodeFileSystem.stat(folder)?.kind ?? 'folder') !== 'folder') throw new FileError(folder, 'is not a folder');
  const real =
    ancestors(folder)
      .map((each) => nodeFileSystem.realPath(each))
      .find(Boolean) ?? folder;
  if (ancestors(real).some((each) => nodeFileSystem.stat(child(each, fileName)))) {
    throw new FileError(folder, 'lies in a package, and a private key must stay outside');
  }
  const { secret, known } = shipping.newKey(randomBytes(32));
  const paths: [string, string] = [child(folder, secret.name), child(folder, known.name)];
  const taken = paths.find((path) => onDisk(path, () => lstatSync(path, { throwIfNoEntry: false })));
  if (taken) throw new FileError(taken, 'already exists');
  onDisk(folder, () => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(paths[0], secret.text, { flag: 'wx', mode: 0o600 });
    writeFileSync(paths[1], known.text, { flag: 'wx' });
  });
  return paths;
}
