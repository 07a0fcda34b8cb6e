import { basename, child } from '../../../base/paths';
import type { Adopted, AdoptionStep } from '../../../core/adoption';
import { ifRead, isUnread, type PackageFiles, type Unread, unread } from '../../../core/package-files';
import type { Site } from '../../../core/site';
import { ICON_ENDING, themePictureOf } from '../icons';
import { normalise } from '../rules/install-path-shared';
import { filesAt, programsIn, textAt } from './files';

// What the payload's own `.desktop` files say.

interface MenuEntry {
  readonly source: string;
  /** The untranslated keys of the group `[Desktop Entry]`. */
  readonly keys: ReadonlyMap<string, string>;
}

function readMenuEntry(files: PackageFiles, source: string): MenuEntry | Unread {
  const text = textAt(files, source);
  if (isUnread(text)) return text;
  const group = text.split(/^(?=\[)/m).find((each) => each.startsWith('[Desktop Entry]'));
  if (!group) return unread(child(files.folder, source), 'has no group [Desktop Entry]');
  const lines = [...group.matchAll(/^(\w+) *=(.*)/gm)];
  return { source, keys: new Map(lines.map(([, key = '', value = '']) => [key, value.trim()])) };
}

export const menuEntriesIn = (files: PackageFiles): (MenuEntry | Unread)[] =>
  filesAt(files, 'payload/share/applications', /\.desktop$/).map((source) => readMenuEntry(files, source));

/** The name of each word of `Exec`, since `env` or a variable may come before the program. */
export const startedBy = (entry: MenuEntry | Unread): string[] =>
  ifRead(entry)
    ?.keys.get('Exec')
    ?.split(/[\s"]+/)
    .map(basename) ?? [];

/** The installer copies no icon into a theme or into `/usr`, so a picture of the payload is named by its installed path. */
function takeIcon(root: Site, files: PackageFiles, { keys, source }: MenuEntry): Adopted[] {
  const written = keys.get('Icon');
  const icon = written ?? root.at('entry').text ?? '';
  const inPayload = icon.replace(/^\/usr(?:\/local)?\//, 'payload/');
  const picture =
    inPayload !== icon && files.find(inPayload).found === 'file'
      ? inPayload
      : themePictureOf(icon.replace(ICON_ENDING, ''), files);
  const path = ['desktop', 'icon'];
  const home = root.at('install_path').text;
  if (!picture || !home) return written ? [{ path, value: written, source }] : [];
  return [{ path, value: normalise(home + picture.slice('payload'.length)), source: picture }];
}

/** Takes the menu entry that starts the package's program. A program that brings none is for the terminal. */
export const takeMenuEntry: AdoptionStep = function* ({ manifest: { root } }, files) {
  const all = menuEntriesIn(files);
  yield* all.filter(isUnread);
  const entry = ifRead(all.find((each) => startedBy(each).includes(root.at('entry').text ?? '')) ?? all[0]);
  if (!entry) {
    if (programsIn(files).length > 0) yield { path: ['desktop'] };
    return;
  }
  const { source, keys } = entry;
  const texts = { Name: ['display_name'], Comment: ['description'] };
  yield* takeIcon(root, files, entry);
  for (const [key, path] of Object.entries(texts)) if (keys.get(key)) yield { path, value: keys.get(key), source };
  for (const [key, field] of Object.entries({
    Categories: 'categories',
    MimeType: 'mime_types',
    Keywords: 'keywords',
  })) {
    const value = keys.get(key)?.split(';').filter(Boolean);
    if (value?.length) yield { path: ['desktop', field], value, source };
  }
  if (keys.get('NoDisplay') === 'true') yield { path: ['desktop', 'show_in_menu'], value: false, source };
};
