import { KIB } from '../base/wording';

/** A pointer has a few short lines. */
export const MAX_POINTER_BYTES = KIB;

/** Whether the start of a file is what Git LFS leaves in place of content that it has not fetched. */
export const isLfsPointer = (head: string): boolean =>
  /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:[\da-f]{64}\r?\nsize \d+\s*$/.test(
    head,
  );
