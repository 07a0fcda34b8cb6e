import type { Archive } from '../core/archive';
import { nodeFileSystem } from '../node/file-system';
import { isKeyItself } from '../packing/secrets';
import { absolute } from './command';
import { type Terminal, UsageError } from './terminal';

/** Picks the key for each kind of archive. If both kinds are packed, a key counts as a file if that file exists. */
export function keysByKind(
  terminal: Terminal,
  signs: readonly string[],
  kinds: ReadonlySet<Archive['key']>,
): Map<Archive['key'], string> {
  const keys = new Map<Archive['key'], string>();
  for (const sign of signs) {
    // An unset variable in a CI job gives an empty key. gpg would then sign with its default key.
    if (sign.trim() === '') throw new UsageError('--sign needs a key.');
    const [only] = kinds.size === 1 && signs.length === 1 ? kinds : [];
    if (isKeyItself(sign, kinds.has('file'))) {
      throw new UsageError(
        `--sign takes ${kinds.has('file') ? 'the path of a key file' : "a key's id"}, and never the key itself.`,
      );
    }
    const path = absolute(terminal, sign);
    const kind = only ?? ((nodeFileSystem.stat(path)?.kind ?? 'folder') === 'folder' ? 'gpg' : 'file');
    if (keys.has(kind)) {
      throw new UsageError(
        `--sign may be given once for each flavour, and two are ${kind === 'file' ? 'key files' : 'no files'}.`,
      );
    }
    keys.set(kind, kind === 'file' ? path : sign);
  }
  return keys;
}
