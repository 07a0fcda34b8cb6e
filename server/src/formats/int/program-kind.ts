// Tells what kind of program a file is, by its start.
import { hasSignature, toLatin1 } from '../../base/bytes';
import { KIB, MIB } from '../../base/wording';
import { ifRead, isUnread, type PackageFiles } from '../../core/package-files';
import { type Cause, fileCause } from '../../core/unchecked';
import { query } from '../../engine/query';
import { isLfsPointer } from '../../packing/lfs';
import { type Elf, ELF_SIGNATURE, readElf } from './elf';

// Linux reads no more than 256 bytes of a script's first line. The rest helps to tell text.
const HEAD_BYTES = KIB;
// Each read of a remote file fetches all of it.
const MAX_REMOTE_BYTES = MIB;
const MACH_O = [
  '\xfe\xed\xfa\xce',
  '\xfe\xed\xfa\xcf',
  '\xce\xfa\xed\xfe',
  '\xcf\xfa\xed\xfe',
  '\xca\xfe\xba\xbe\0\0\0',
];

export type ProgramKind =
  | ({ readonly is: 'ELF' } & Elf)
  | { readonly is: 'script'; readonly firstLine: string }
  | { readonly is: 'foreign'; readonly system: 'Windows' | 'macOS' }
  | { readonly is: 'text' | 'empty' | 'LFS pointer' }
  | { readonly is: 'unknown'; readonly cause: Cause };

/**
 * A Java class has the same signature as a universal binary. Its version number is much higher than a binary's count
 * of parts.
 */
const isMachO = (head: string): boolean =>
  MACH_O.some((start) => head.startsWith(start) && (start.length === 4 || head.charCodeAt(7) < 30));

const kindAt = query((files: PackageFiles, path: string): ProgramKind => {
  const unknown = (reason: string): ProgramKind => ({
    is: 'unknown',
    cause: fileCause(path, reason, 'Install the package, and try it.'),
  });
  if (files.isRemote && (files.stat(path)?.size ?? 0) > MAX_REMOTE_BYTES) return unknown('is too large to be fetched');
  const bytes = files.bytes(path, HEAD_BYTES);
  if (isUnread(bytes)) return { is: 'unknown', cause: bytes };
  if (hasSignature(bytes, ELF_SIGNATURE)) {
    const elf = readElf((length, from) => ifRead(files.bytes(path, length, from)));
    return elf ? { is: 'ELF', ...elf } : unknown('is a damaged ELF file, or is past a limit');
  }
  const head = files.buffer(path)?.slice(0, HEAD_BYTES) ?? toLatin1(bytes);
  if (head === '') return { is: 'empty' };
  if (head.startsWith('#!')) return { is: 'script', firstLine: head.split('\n', 1).join() };
  if (isLfsPointer(head)) return { is: 'LFS pointer' };
  if (!head.includes('\0')) return { is: 'text' };
  if (head.startsWith('MZ')) return { is: 'foreign', system: 'Windows' };
  return isMachO(head) ? { is: 'foreign', system: 'macOS' } : unknown('is of a kind that Waybill does not know');
});

export const programKindOf = (files: PackageFiles, path: string): ProgramKind => kindAt(files.scopeFor(path), path);

/** For the preview. */
export function describeKind(kind: ProgramKind): string {
  switch (kind.is) {
    case 'ELF':
      return `an ELF program for ${kind.architecture ?? 'another machine'}`;
    case 'script':
      return `a script for ${kind.firstLine.slice(2).trim()}`;
    case 'foreign':
      return `a program for ${kind.system}`;
    default:
      return {
        text: 'text without a "#!" line',
        empty: 'an empty file',
        'LFS pointer': 'a Git LFS pointer',
        unknown: 'of a kind that Waybill cannot tell',
      }[kind.is];
  }
}
