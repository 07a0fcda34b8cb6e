import { basename, child } from '../../base/paths';
import { MIB, series } from '../../base/wording';
import type { Adoption, AdoptionStep } from '../../core/adoption';
import { ifRead, isUnread, openable, type PackageFiles, type Unread, unread } from '../../core/package-files';
import { childrenOfRoot } from '../../libraries/xml.lazy';
import { unitText, USUAL_SCRIPT } from './layout';
import { programKindOf } from './program-kind';
import { FILLED } from './unit';

/** The files of a folder whose names fit, as paths from the package's folder. */
const filesAt = (files: PackageFiles, folder: string, pattern = /^[^.]/): string[] =>
  (files.namesIn(child(files.folder, folder)) ?? [])
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`)
    .filter((path) => files.find(path).found === 'file')
    .sort();

const textAt = (files: PackageFiles, name: string): string | Unread => {
  const path = openable(files.find(name)) ?? unread(child(files.folder, name), 'is not a file');
  return isUnread(path) ? path : files.text(path, MIB);
};

/** The untranslated keys of the group `[Desktop Entry]`. */
function menuEntryIn(files: PackageFiles): { source: string; keys: Map<string, string> } | Unread | undefined {
  const [source] = filesAt(files, 'payload/share/applications', /\.desktop$/);
  const text = source && textAt(files, source);
  if (!source || typeof text !== 'string') return isUnread(text) ? text : undefined;
  const group = text.split(/^(?=\[)/m).find((each) => each.startsWith('[Desktop Entry]'));
  if (!group) return unread(child(files.folder, source), 'has no group [Desktop Entry]');
  const lines = [...group.matchAll(/^(\w+) *=(.*)/gm)];
  return { source, keys: new Map(lines.map(([, key = '', value = '']) => [key, value.trim()])) };
}

const takeAppStream: AdoptionStep = function* (_context, files) {
  const [source] = ['metainfo', 'appdata'].flatMap((folder) => filesAt(files, `payload/share/${folder}`, /\.xml$/));
  if (!source) return;
  const text = textAt(files, source);
  const elements = isUnread(text) ? undefined : childrenOfRoot(text);
  if (!elements) yield isUnread(text) ? text : unread(child(files.folder, source), 'does not parse');
  const fields = {
    name: 'display_name',
    summary: 'description',
    project_license: 'license',
    developer_name: 'author',
    url: 'homepage',
  };
  for (const [tag, key] of Object.entries(fields)) {
    const value = elements?.find(
      ({ name, attributes }) =>
        name === tag && !attributes['xml:lang'] && (tag !== 'url' || attributes.type === 'homepage'),
    )?.text;
    if (value) yield { path: [key], value, source };
  }
};

const takeMenuEntry: AdoptionStep = function* (_context, files) {
  const entry = menuEntryIn(files);
  if (isUnread(entry)) yield entry;
  if (!entry || isUnread(entry)) return;
  const { source, keys } = entry;
  const texts = { Name: ['display_name'], Comment: ['description'], Icon: ['desktop', 'icon'] };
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

/** The program that the menu entry starts is the likeliest, and then the one that has the package's name. */
const takeProgram: AdoptionStep = function* ({ manifest: { root } }, files) {
  const programs = filesAt(files, 'payload/bin').map(basename);
  const menuEntry = ifRead(menuEntryIn(files));
  const started =
    menuEntry?.keys
      .get('Exec')
      ?.split(/[\s"]+/)
      .map(basename) ?? [];
  const name = root.at('name').text ?? '';
  const entry = [...started, name, ...programs].find((each) => programs.includes(each));
  if (!entry) return;
  const others = programs.filter((each) => each !== entry);
  yield {
    path: ['entry'],
    value: entry,
    source: `payload/bin${others.length > 0 ? `, which also has ${series(others, 'and')}` : ''}`,
  };
  yield { replaces: /^payload\// };
  if (root.at('service').flag) {
    const unit = unitText(root.at('display_name').text ?? name, `${FILLED}/bin/${entry}`, 'multi-user');
    yield { replaces: /^services\//, adds: { [`services/${name}.service`]: unit } };
  }
  // A program that brings no menu entry is for the terminal.
  if (!menuEntry) yield { path: ['desktop'], source: '' };
  const path = openable(files.find(`payload/bin/${entry}`));
  const kind = typeof path === 'string' ? programKindOf(files, path) : undefined;
  if (kind?.is === 'ELF' && kind.architecture) {
    yield { path: ['architecture'], value: kind.architecture, source: `payload/bin/${entry}` };
  }
};

const takeServiceAndScript: AdoptionStep = function* (_context, files) {
  const [source] = filesAt(files, 'services', /\.service$/);
  if (source) {
    yield { path: ['service'], value: true, source };
    yield { path: ['service_name'], value: basename(source).replace(/\.service$/, ''), source };
    yield { replaces: /^services\// };
  }
  if (files.find(USUAL_SCRIPT).found === 'file') {
    yield { path: ['post_install'], value: USUAL_SCRIPT, source: 'the folder' };
  }
};

export const adoption: Adoption = {
  identity: ['name'],
  fromName: [['name'], ['display_name']],
  facts: {
    version: ['package_version'],
    description: ['description'],
    author: ['author'],
    license: ['license'],
    homepage: ['homepage'],
  },
  steps: [takeAppStream, takeMenuEntry, takeProgram, takeServiceAndScript],
};
