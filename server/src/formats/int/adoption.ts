import { basename, child } from '../../base/paths';
import { MIB } from '../../base/wording';
import { type Adoption, type AdoptionStep, likeliestOf } from '../../core/adoption';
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

const programsIn = (files: PackageFiles): string[] => filesAt(files, 'payload/bin').map(basename);

const textAt = (files: PackageFiles, name: string): string | Unread => {
  const path = openable(files.find(name)) ?? unread(child(files.folder, name), 'is not a file');
  return isUnread(path) ? path : files.text(path, MIB);
};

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

const menuEntriesIn = (files: PackageFiles): (MenuEntry | Unread)[] =>
  filesAt(files, 'payload/share/applications', /\.desktop$/).map((source) => readMenuEntry(files, source));

/** The name of each word of `Exec`, since `env` or a variable may come before the program. */
const startedBy = (entry: MenuEntry | Unread): string[] =>
  ifRead(entry)
    ?.keys.get('Exec')
    ?.split(/[\s"]+/)
    .map(basename) ?? [];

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

/** Takes the menu entry that starts the package's program. A program that brings none is for the terminal. */
const takeMenuEntry: AdoptionStep = function* ({ manifest: { root } }, files) {
  const all = menuEntriesIn(files);
  yield* all.filter(isUnread);
  const entry = ifRead(all.find((each) => startedBy(each).includes(root.at('entry').text ?? '')) ?? all[0]);
  if (!entry) {
    if (programsIn(files).length > 0) yield { path: ['desktop'] };
    return;
  }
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
const takeEntry: AdoptionStep = ({ manifest: { root } }, files) => {
  const programs = programsIn(files);
  const likely = [...menuEntriesIn(files).flatMap(startedBy), root.at('name').text ?? ''];
  return likeliestOf(['entry'], [...likely.filter((each) => programs.includes(each)), ...programs], 'payload/bin');
};

const takeProgram: AdoptionStep = function* ({ manifest: { root } }, files) {
  const [name = '', entry = ''] = [root.at('name').text, root.at('entry').text];
  if (!programsIn(files).includes(entry)) return;
  yield { replaces: /^payload\// };
  if (root.at('service').flag) {
    const unit = unitText(root.at('display_name').text ?? name, `${FILLED}/bin/${entry}`, 'multi-user');
    yield { replaces: /^services\//, adds: { [`services/${name}.service`]: unit } };
  }
  const path = openable(files.find(`payload/bin/${entry}`));
  const kind = typeof path === 'string' ? programKindOf(files, path) : undefined;
  if (kind?.is === 'ELF' && kind.architecture) {
    yield { path: ['architecture'], value: kind.architecture, source: `payload/bin/${entry}` };
  }
};

const takeServiceAndScript: AdoptionStep = function* (_context, files) {
  const units = filesAt(files, 'services', /\.service$/).map((path) => basename(path).replace(/\.service$/, ''));
  if (units.length > 0) {
    yield { path: ['service'], value: true, source: 'services' };
    yield* likeliestOf(['service_name'], units, 'services');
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
  steps: [takeEntry, takeAppStream, takeMenuEntry, takeProgram, takeServiceAndScript],
};
