import { MIB } from '../base/wording';
import { MAX_BYTES, type Storage } from '../core/manifest';
import type { FileSystem } from '../disk/file-system';
import { decode } from '../document/encoding';

/** How much of an oversized file is read to detect its format. */
const HEAD_BYTES = MIB;

/** A manifest's text, or the head of it where it is oversized. */
export interface ManifestText {
  readonly text: string;
  readonly storage: Storage;
}

/** `bytes` may be only the head of a file of `size` bytes. */
export function decodeManifest(bytes: Uint8Array, size = bytes.length): ManifestText & { readonly bytes: Uint8Array } {
  const { text, encoding, exact } = decode(size > MAX_BYTES ? bytes.subarray(0, HEAD_BYTES) : bytes);
  return { text, bytes, storage: { encoding, exact, oversized: size > MAX_BYTES } };
}

export function readManifestText(
  fileSystem: Pick<FileSystem, 'read'>,
  path: string,
): ReturnType<typeof decodeManifest> {
  const { bytes, size } = fileSystem.read(path, (whole) => (whole > MAX_BYTES ? HEAD_BYTES : whole));
  return decodeManifest(bytes, size);
}

/** Combines an editor's buffer with the encoding of the saved file, since the buffer does not tell that. */
export function textOfBuffer(text: string, saved: Storage): ManifestText {
  const oversized = text.length * 3 > MAX_BYTES && new TextEncoder().encode(text).length > MAX_BYTES;
  // Most editors hide a BOM. From one that sends it, a space keeps every position as it is.
  const hasBom = text.startsWith('\uFEFF');
  const visible = hasBom ? ` ${text.slice(1)}` : text;
  return {
    text: oversized ? visible.slice(0, HEAD_BYTES) : visible,
    storage: {
      encoding: hasBom && saved.encoding === 'UTF-8' ? 'UTF-8 with BOM' : saved.encoding,
      exact: saved.exact,
      oversized,
    },
  };
}
