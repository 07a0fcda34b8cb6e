// A bad and a good example for every rule. The manual shows them, and a test runs them.
import { MIB } from '../../server/src/base/wording';
import type { Table } from '../../server/src/document/value';

/** A change to a flavour's starter package. */
export interface Variation {
  /** Top-level fields to set, or for TOML the fields of top-level tables. */
  readonly fields?: Table;
  /** Text of the manifest to replace, and what with. */
  readonly text?: readonly [string, string];
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The fields of a second package in the workspace. */
  readonly other?: Table;
  /** What the fields alone do not show. */
  readonly note?: string;
}

export interface RuleExample {
  readonly flavour: string;
  readonly bad: Variation;
  readonly good: Variation;
}

const fields = (flavour: string, bad: Table, good: Table): RuleExample => ({
  flavour,
  bad: { fields: bad },
  good: { fields: good },
});
const field = (flavour: string, key: string, bad: Table[string], good: Table[string]): RuleExample =>
  fields(flavour, { [key]: bad }, { [key]: good });
const text = (flavour: string, from: string, bad: string): RuleExample => ({
  flavour,
  bad: { text: [from, bad] },
  good: { text: [from, from] },
});
const contributing = (bad: Table, good: Table): RuleExample => field('archbase', 'contributes', bad, good);

function script(bad: string, good: string, goodFields?: Table): RuleExample {
  const variation = (source: string): Variation => ({
    files: { 'main.js': source },
    note: `\`main.js\` holds \`${source}\``,
  });
  return { flavour: 'geogram', bad: variation(bad), good: { ...variation(good), fields: goodFields } };
}

function holding(mebibytes: number, platforms?: Table): Variation {
  return {
    fields: platforms,
    files: { 'charts.bin': new Uint8Array(mebibytes * MIB) },
    note: `The package holds ${mebibytes} MiB.`,
  };
}

function icon(side: number): Variation {
  const header = Buffer.from('89504e470d0a1a0a0000000d494844520000000000000000', 'hex');
  for (const offset of [16, 20]) header.writeUInt32BE(side, offset);
  return {
    fields: { icon: 'icon.png' },
    files: { 'icon.png': header },
    note: `\`icon.png\` is a PNG of ${side} by ${side} pixels.`,
  };
}

const beside = (own: Table, other: Table, note: string): Variation => ({ fields: own, other, note });
const binding = (keybinding: string): Table => ({ commands: [{ id: 'sample.run', title: 'Run', keybinding }] });
const menu = (item: Table): Table => ({ menus: { context: [{ command: 'workspace.openSettings', ...item }] } });
const widget = (component: string): Table => ({
  widgets: [{ id: 'clock', title: 'Clock', component, defaultLocation: 'panel' }],
});
const setting = (value: string | number): Table => ({
  settings: [{ key: 'rows', description: 'Rows', type: 'number', default: value }],
});
const NPUB = 'npub1qypqxpq9qcrsszg2pvxq6rs0zqg3yyc5z5tpwxqergd3c8g7rusqdknev3';
const BASE = 'org.example.base';
const RENDER = 'export function render() {}';
const SAVES = 'export const render = () => geogram.storage.read("log");';
const WASM = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

export const RULE_EXAMPLES: Readonly<Record<string, RuleExample>> = {
  syntax: text('tlfsuite', '"title": "Open"', '"title": "Open",'),
  encoding: {
    flavour: 'int',
    bad: { text: ['{', '\uFEFF{'], note: 'The file is saved as UTF-8 with a byte-order mark.' },
    good: { note: 'The file is saved as plain UTF-8.' },
  },
  'too-large': {
    flavour: 'tlfsuite',
    bad: {
      text: ['{', `{ "tags": ${'['.repeat(101)}${']'.repeat(101)},`],
      note: '`tags` holds 101 lists, one inside the other.',
    },
    good: { fields: { tags: ['network'] } },
  },
  'duplicate-key': text('int', '"entry": "sample",', '"entry": "sample", "entry": "sample",'),
  'missing-field': text('archbase', '"version": "0.1.0"', '"verison": "0.1.0"'),
  'wrong-type': field('archbase', 'window', { defaultWidth: '320' }, { defaultWidth: 320 }),
  'unknown-field': field('weft', 'package', { authors: ['Sam'] }, { author: 'Sam' }),
  'invalid-value': field('int', 'install_scope', 'global', 'system'),
  'invalid-format': field('tlfsuite', 'id', 'noteTaker', 'note-taker'),
  'too-long': field('weft', 'package', { name: '時'.repeat(22) }, { name: '時計' }),
  'duplicate-name': field(
    'tlfsuite',
    'actions',
    [{ name: 'open' }, { name: 'open' }],
    [{ name: 'open' }, { name: 'close' }],
  ),
  'duplicate-item': field('geogram', 'platforms', ['web', 'web'], ['web']),
  semver: field('geogram', 'version', 'v1.2', '1.2.0'),
  'semver-advised': field('int', 'package_version', '2.4', '2.4.0'),
  'version-range': field('archbase', 'shared', { react: 'newest' }, { react: '^18.0.0' }),
  'unsupported-version': field('int', 'version', '2.4.0', '1.0'),
  'reserved-name': field('geogram', 'folder_name', 'chat', 'harbour-chat'),
  'unknown-permission': field('archbase', 'permissions', ['clipboard-read'], ['clipboard.read']),
  'unknown-name': field('int', 'architecture', 'amd64', 'x86_64'),
  license: field('geogram', 'license', 'Apache 2', 'Apache-2.0'),
  'recommended-field': {
    flavour: 'geogram',
    bad: { fields: { platforms: ['esp32'] } },
    good: {
      fields: { platforms: ['esp32'], entry_points: { cli: 'cli.js' } },
      files: { 'cli.js': 'export function main() {}' },
    },
  },
  'path-escape': field('weft', 'ui', { entry: '../index.html' }, { entry: 'ui/index.html' }),
  'file-missing': field('weft', 'ui', { entry: 'UI/Index.html' }, { entry: 'ui/index.html' }),
  'asset-missing': field('archbase', 'entrypoint', './src/Main.tsx', './src/App.tsx'),
  'file-type': {
    flavour: 'geogram',
    bad: { fields: { icon: 'icon.png' }, files: { 'icon.png': '<svg/>' }, note: '`icon.png` is a renamed SVG.' },
    good: icon(256),
  },
  'duplicate-package': {
    flavour: 'tlfsuite',
    bad: beside({ id: 'notes' }, { id: 'notes' }, 'Another descriptor has the id `notes`.'),
    good: beside({ id: 'quick-notes' }, { id: 'notes' }, 'Another descriptor has the id `notes`.'),
  },

  'activation-event': field('archbase', 'activationEvents', ['onStartupFinished'], ['onDesktopReady']),
  'activation-argument': field('archbase', 'activationEvents', ['onSchedule:0 25 * * *'], ['onSchedule:0 23 * * *']),
  'unknown-command': contributing(menu({ command: 'workspace.settings' }), menu({})),
  'unknown-component': contributing(widget('./Ap'), widget('./App')),
  keybinding: contributing(binding('Ctrl+R Ctrl+S'), binding('Ctrl+Alt+R')),
  'keybinding-conflict': contributing(binding('Ctrl+K'), binding('Ctrl+Alt+K')),
  'when-clause': contributing(menu({ when: "mode == 'edit'" }), menu({ when: 'mode == edit' })),
  'window-size': field('archbase', 'window', { minWidth: 900, maxWidth: 600 }, { minWidth: 600, maxWidth: 900 }),
  'setting-default': contributing(setting('10'), setting(10)),
  'auto-start': fields(
    'archbase',
    { lifecycle: { autoStart: true } },
    { activationEvents: ['onDesktopReady'], lifecycle: { autoStart: true } },
  ),
  'dependency-version': {
    flavour: 'archbase',
    bad: beside(
      { dependencies: { [BASE]: '^1.0.0' } },
      { id: BASE, version: '2.0.0' },
      'That app is in the workspace, at 2.0.0.',
    ),
    good: beside(
      { dependencies: { [BASE]: '^2.0.0' } },
      { id: BASE, version: '2.0.0' },
      'That app is in the workspace, at 2.0.0.',
    ),
  },
  'dependency-cycle': {
    flavour: 'archbase',
    bad: beside(
      { dependencies: { [BASE]: '*' } },
      { id: BASE, dependencies: { 'org.example.sample': '*' } },
      'That app depends on this one.',
    ),
    good: beside({ dependencies: { [BASE]: '*' } }, { id: BASE }, 'That app depends on nothing.'),
  },
  'container-name': fields('archbase', { name: 'Word Count' }, { name: 'wordCount', displayName: 'Word Count' }),

  'export-missing': script('function render() {}', RENDER),
  'script-syntax': script('export function render() {', RENDER),
  'permission-missing': script(SAVES, SAVES, { permissions: ['storage'] }),
  'package-size': { flavour: 'geogram', bad: holding(11), good: holding(9) },
  'platform-size': {
    flavour: 'geogram',
    bad: holding(6, { platforms: ['web'] }),
    good: holding(6, { platforms: ['desktop'] }),
  },
  npub: field('geogram', 'author', { npub: 'npub1example' }, { npub: NPUB }),
  'secret-key': field('geogram', 'author', { npub: 'nsec1…' }, { npub: NPUB }),
  'icon-size': { flavour: 'geogram', bad: icon(64), good: icon(256) },

  'install-path-shared': field('int', 'install_path', '/usr/local', '/usr/local/sample'),
  'install-scope': fields(
    'int',
    { install_scope: 'user', install_path: '/opt/sample' },
    { install_scope: 'system', install_path: '/opt/sample' },
  ),
  'scheme-taken': field('tlfsuite', 'scheme', 'mailto', 'sample-mail'),
  'module-name': {
    flavour: 'weft',
    bad: { fields: { runtime: { module: 'clock.wasm' } }, files: { 'clock.wasm': WASM } },
    good: { fields: { runtime: { module: 'app.wasm' } } },
  },
};
