import { KIB } from '../base/wording';

/** A pointer has a few short lines. */
export const MAX_POINTER_BYTES = KIB;

/** The SHA-256 of the content that a pointer stands for. */
export const digestInPointer = (text: string): string | undefined =>
  isLfsPointer(text) ? /oid sha256:(\w+)/.exec(text)?.[1] : undefined;

/** Whether the start of a file is what Git LFS leaves in place of content that it has not fetched. */
export const isLfsPointer = (head: string): boolean =>
  /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:[\da-f]{64}\r?\nsize \d+\s*$/.test(
    head,
  );
