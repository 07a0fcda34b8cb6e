import { resolve } from '../../../base/paths';
import { byteSize, MIB, quote } from '../../../base/wording';
import { startOf } from '../../../core/location';
import { isUnread, type PackageFiles, type Unread, unread } from '../../../core/package-files';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { longQuery } from '../../../engine/query';
import { step, type Steps } from '../../../engine/steps';
import { programsOf } from '../programs';
import { Installation } from '../start/installation';

const MAX_SCANNED_BYTES = 256 * MIB;
const MAX_PATH_LENGTH = 512;
const UNDER_USR = /(?<![\w./+}-])\/usr(?:\/local)?\/[\w./+@-]{1,500}/g;

/** The absolute paths under `/usr` that a file holds, other than that of its interpreter. */
const pathsIn = longQuery(function* (files: PackageFiles, path: string): Steps<string[] | Unread> {
  const size = yield* step(() => files.stat(path)?.size ?? 0);
  if (size > MAX_SCANNED_BYTES) return unread(path, `is over ${byteSize(MAX_SCANNED_BYTES)}`);
  const found = new Set<string>();
  for (let from = 0; from < size; from += MIB) {
    const bytes = yield* step(() => files.bytes(path, MIB + MAX_PATH_LENGTH, from));
    if (isUnread(bytes)) return bytes;
    const text = new TextDecoder('latin1').decode(bytes);
    const isScript = from === 0 && text.startsWith('#!');
    for (const { 0: each, index } of (isScript ? text.replace(/(?:^|\s)#.*/g, '') : text).matchAll(UNDER_USR)) {
      if (index < MIB) found.add(each);
    }
    yield;
  }
  return [...found];
});

export const fixedPath: Rule = {
  id: 'fixed-path',
  severity: 'info',
  summary:
    'A program that the package starts holds a path under `/usr` or `/usr/local`, and that file lies in `payload/` under the rest of the path.',
  why: 'It was probably built for another prefix than `install_path`, and will look for its files where they are not.',
  *check(context) {
    const { files, manifest } = context;
    if (!files) return;
    const installation = new Installation(files, manifest.root);
    for (const { site, name, path, kind } of programsOf(context)) {
      const paths = kind.is === 'ELF' || kind.is === 'script' ? pathsIn(files.scopeFor(path), path) : [];
      if (isUnread(paths)) {
        yield* gapIf(paths, site, 'the paths in the program');
        continue;
      }
      const [first] = paths.flatMap((held) => {
        const packaged = held.replace(/^\/usr(?:\/local)?/, 'payload');
        const isElsewhere = packaged !== name && installation.nameOf(held) === undefined;
        return isElsewhere && files.kindAt(resolve(files.folder, packaged)) === 'file' ? { held, packaged } : [];
      });
      if (!first) continue;
      yield {
        site,
        subject: name,
        message: `${quote(name)} holds the path ${quote(first.held)}, but the installer puts that file at ${quote(installation.pathOf(first.packaged))}. Build the program with the prefix ${quote(installation.home)}.`,
        related: [{ ...startOf(path), message: 'The program' }],
      };
    }
  },
};
