// The Tauri configuration beside a descriptor.
import { basename } from '../../base/paths';
import { MIB } from '../../base/wording';
import type { Context } from '../../core/context';
import type { Fix } from '../../core/fix';
import type { Related } from '../../core/location';
import type { PackageFiles } from '../../core/package-files';
import type { Document } from '../../document/document';
import { json } from '../../document/json';
import { Lines } from '../../document/lines';
import type { TextEdit } from '../../document/text-edit';
import { membersOf, nodeAt, type ObjectNode } from '../../document/tree';
import { query } from '../../engine/query';

const MAX_BYTES = MIB;
const NAMES = ['', ...['linux', 'windows', 'macos', 'android', 'ios'].map((platform) => `.${platform}`)].map(
  (part) => `tauri${part}.conf.json`,
);

export interface TauriFile {
  readonly path: string;
  readonly document: Document;
  readonly root: ObjectNode;
}

/** The main file, and then each platform's. Nothing where there is no main one, or any of them cannot be read. */
const filesIn = query((files: PackageFiles): readonly [TauriFile, ...TauriFile[]] | undefined => {
  if (files.find(NAMES[0] ?? '').found !== 'file') return undefined;
  const read = NAMES.map((name) => files.find(name))
    .filter(({ found }) => found !== 'nothing')
    .map((lookup) => {
      const text = lookup.found === 'file' && lookup.readable ? files.text(lookup.path, MAX_BYTES) : undefined;
      const document = text === undefined ? undefined : json.parse(text);
      return (
        document?.root?.type === 'object' &&
        document.problems.length === 0 && { path: lookup.path, document, root: document.root }
      );
    });
  const [main, ...others] = read.filter((file) => file !== false);
  return main && !read.includes(false) ? [main, ...others] : undefined;
});

export const tauriFiles = ({ files, manifest }: Context): readonly [TauriFile, ...TauriFile[]] | undefined =>
  files && manifest.root.isSound ? filesIn(files) : undefined;

/** Tauri 1 has all under a `tauri` key, and no configuration of deep links. */
export const isTauriOne = ({ root }: TauriFile): boolean => nodeAt(root, 'tauri') !== undefined;

/** Links the key that is furthest along `path`. */
export function linkTo({ path, document, root }: TauriFile, keys: readonly string[], message: string): Related[] {
  const members = keys.map((key, depth) =>
    membersOf(nodeAt(root, ...keys.slice(0, depth))).find((member) => member.key === key),
  );
  return [
    { path, range: new Lines(document.text).range(members.findLast(Boolean)?.keySpan ?? document.head), message },
  ];
}

export const editing = ({ path, document }: TauriFile, title: string, edits: readonly TextEdit[]): Fix[] =>
  edits.length > 0 ? [{ title: `${title} in ${basename(path)}`, files: [{ path, before: document.text, edits }] }] : [];
