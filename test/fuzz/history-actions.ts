// The files that a history may write, and the things that may happen to them.
import fc from 'fast-check';
import { ancestors, isWithin } from '../../server/src/base/paths';
import { link } from '../support/memory-disk';
import { app as geogram, bundled, filesIn, int, otherApp, textOf, vary, weft } from '../support/packages';
import { SDK_IMPORT } from '../support/source';

const script = (body, top = '') => `${SDK_IMPORT}\n${top}\nexport default () => { ${body}; return <p />; };`;
const commands = (id) => ({ '/contributes': { commands: [{ id, title: 'Run' }] } });
const app = (id, fields) => textOf(otherApp(id, { '/exposes': undefined, '/permissions': [], ...fields }));
const variants = (base, ...changes) => [{}, ...changes].map((fields) => textOf(vary(base, fields)));

const APPS = [
  app('one', commands('one.run')),
  app('one', { '/dependencies': { two: '^9.0.0' } }),
  app('two', { '/activationEvents': ['onCommand:one.run'], '/dependencies': { one: '*' } }),
  app('three', { ...commands('three.run'), '/activationEvents': ['onCommand:one.ru'] }),
  '{"name": "somebody else\'s"}',
];
const SCRIPTS = [
  script("useCommand('one.run', run)"),
  script('useCommand(ID, run)', "import { ID } from './part';"),
  script("useStorage('a')"),
  '(',
];
const PARTS = ["export const ID = 'one.run';", `${SDK_IMPORT} export const ID = 'other'; useSettingValue('x');`];
export const CONFIGS = [
  '{"rules": {"unknown-command": "off"}}',
  '{"exclude": ["b/**"]}',
  '{"flavours": {"a/*": "none"}}',
  '{',
];

/** What each file may hold. */
export const CONTENTS = {
  ...Object.fromEntries(
    ['/w/a', '/w/b', '/w/deep/c'].flatMap((folder) => [
      [`${folder}/manifest.json`, APPS],
      [`${folder}/src/App.tsx`, SCRIPTS],
      [`${folder}/src/part.ts`, PARTS],
    ]),
  ),
  '/w/d/wapp.toml': variants(weft),
  '/w/d/app.wasm': [weft.files['app.wasm'], 'text'],
  '/w/d/node_modules/weft-sign.key': [''],
  '/w/g/manifest.json': variants(geogram, { '/permissions': [] }, { '/entry_points/gui': 'view.js' }),
  '/w/g/main.js': ["export * from './view.js';", 'export function render() { geogram.network.fetch(); }', '('],
  '/w/g/view.js': ['export function render() {}', 'export const render = 1;', "import './gone.js';"],
  '/w/i/manifest.json': variants(int, { '/install_path': '/opt/a b' }),
  '/w/i/services/backup-buddy.service': [String(int.files['services/backup-buddy.service']), 'User={{USER}}'],
  '/v/t/tlfsuite.json': variants(bundled, { '/scheme': 'other' }),
  '/v/t/tauri.conf.json': [String(bundled.files['tauri.conf.json']), '{}', '{'],
  '/v/twin/wapp.toml': variants(weft, { '/package/id': 'org.example.twin' }),
  '/w/.gitignore': ['b/', 'deep/*', ''],
  '/w/deep/.gitignore': ['!c'],
  '/w/waybill.config.json': CONFIGS,
  '/w/a/waybill.config.json': CONFIGS,
};

export const START = {
  '/w/README.md': '',
  '/v/README.md': '',
  ...filesIn('/w/i', int),
  ...Object.fromEntries(
    Object.entries(CONTENTS).flatMap(([path, contents], index) =>
      /ignore|config|key/.test(path) ? [] : [[path, contents[index % contents.length]]],
    ),
  ),
};

const FOLDERS = ['/w/a', '/w/b', '/w/deep/c', '/w/deep', '/w/d', '/w/a/src', '/w/g', '/w/i/payload', '/v/t'];
/** Pairs of a link and its target: to a manifest, a script, a folder, a file outside the package, and nothing. */
const LINKS = [
  ['/w/b/manifest.json', '../a/manifest.json'],
  ['/w/a/src/part.ts', 'App.tsx'],
  ['/w/b/src', '../a/src'],
  ['/w/g/view.js', '../a/src/part.ts'],
  ['/w/d/app.wasm', 'gone'],
];

const file = fc.constantFrom(...Object.keys(CONTENTS));
const folder = fc.constantFrom(...FOLDERS);
const choice = fc.nat(19);
const action = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });

export const histories = (hasLinks) =>
  fc.array(
    fc.record({
      action: fc.oneof(
        { weight: 4, arbitrary: action('write', { path: file, choice }) },
        action('delete', { path: fc.oneof(file, folder) }),
        action('move', { path: folder, to: folder }),
        { weight: Number(hasLinks), arbitrary: action('link', { link: fc.constantFrom(...LINKS) }) },
        action('edit', { path: file, choice }),
        action('save', { path: file }),
        action('close', { path: file }),
        action('settings', { choice }),
        action('roots', { roots: fc.constantFrom(['/w'], ['/w', '/v'], ['/v'], ['/w/a', '/w']) }),
        action('outage', { fetches: fc.nat(9) }),
      ),
      isReported: fc.constantFrom(true, true, false),
      /** How many events about other files come in the same batch. */
      noise: fc.constantFrom(0, 0, 40),
      /** How far the engine gets before the next change. Without a number, to the end. */
      turns: fc.option(fc.nat(30), { freq: 2 }),
    }),
    { maxLength: 12, size: 'max' },
  );

/** Makes an action's change on a `MemoryDisk`, and gives the paths that an editor would report. */
export function changeDisk({ files }, { kind, path, to, choice, link: [from, target] = [] }, buffers) {
  const under = (top) => [...files.keys()].filter((each) => isWithin(top, each));
  const put = (at, content) => {
    // A real disk has nothing under a link or a file.
    for (const each of [...under(at), ...ancestors(at)]) files.delete(each);
    files.set(at, content);
  };
  if (kind === 'write') put(path, contentOf(path, choice));
  if (kind === 'save' && buffers.has(path)) put(path, buffers.get(path));
  if (kind === 'link') put(from, link(target));
  if (kind === 'delete' || kind === 'move') {
    const moved = under(path).map((each) => [each, files.get(each)]);
    for (const [each] of moved) files.delete(each);
    for (const [each, bytes] of to ? moved : []) put(to + each.slice(path.length), bytes);
  }
  return ['write', 'save', 'link', 'delete', 'move'].includes(kind) ? [path ?? from, to ?? path ?? from] : [];
}

export const contentOf = (path, choice) => CONTENTS[path][choice % CONTENTS[path].length];
