import { MIB } from '../base/wording';
import { type PackageFiles, type Unread, unread } from '../core/package-files';
import { type Document, isUnderstood } from '../document/document';
import { json } from '../document/json';
import { toml } from '../document/toml';

// The files in which other tools describe a project, such as package.json and Cargo.toml.

const MAX_BYTES = 64 * MIB;

export interface ProjectFile {
  readonly path: string;
  readonly document: Document;
}

/** Undefined if there is no such file. */
export function projectFile(files: PackageFiles, path: string): ProjectFile | Unread | undefined {
  const text = files.kindAt(path) === 'file' ? files.text(path, MAX_BYTES) : undefined;
  if (typeof text !== 'string') return text;
  const document = (/\.(?:toml|lock)$/.test(path) ? toml : json).parse(text);
  return document.root && !document.tooDeep && document.problems.every(isUnderstood)
    ? { path, document }
    : unread(path, 'does not parse');
}
