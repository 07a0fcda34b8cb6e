import {
  beside,
  type Example,
  Examples,
  holding,
  ofField,
  ofFields,
  ofText,
  type Variation,
} from '../../core/examples';
import type { Table } from '../../document/value';
import { SDK } from './code/api';

const contributing = (bad: Table, good: Table): Example => ofField('contributes', bad, good);
const binding = (keybinding: string): Table => ({ commands: [{ id: 'sample.run', title: 'Run', keybinding }] });
const menu = (item: Table): Table => ({ menus: { context: [{ command: 'workspace.openSettings', ...item }] } });
const widget = (component: string): Table => ({
  widgets: [{ id: 'clock', title: 'Clock', component, defaultLocation: 'statusBar' }],
});
const setting = (value: string | number): Table => ({
  settings: [{ key: 'rows', description: 'Rows', type: 'number', default: value }],
});
const wasm = (memory: Table): Table => ({ wasmUrl: 'app.wasm', moduleType: 'standalone', renderMode: 'dom', memory });

const SHELL_LIST = 'packages/core/src/knownManifests.ts';
const BASE = { id: 'org.example.base', name: 'base' };
const needing = (range: string, other: Table, note: string): Variation =>
  beside({ dependencies: { [BASE.id]: range } }, { ...BASE, ...other }, note);
const AT_TWO = 'That app is in the workspace, at 2.0.0.';

const calling = (code: string, fields?: Table): Variation => ({
  fields: { contributes: {}, ...fields },
  files: {
    'src/App.tsx': `import { useCommand, useSettingValue, useStorage, useWorkspace } from '${SDK}';\nexport default () => { ${code} };`,
  },
  note: `The source calls \`${code}\``,
});
const bound = (keys: string): Variation => ({
  ...calling("useCommand('sample.run', run);", { contributes: binding(keys) }),
  note: undefined,
});
const exposing = (name: string): Variation => ({
  files: {
    'rspack.config.mjs': `import { container } from '@rspack/core';\nnew container.ModuleFederationPlugin({ exposes: { '${name}': './src/App.tsx' }, shared: ['${SDK}'] });`,
  },
  note: `\`rspack.config.mjs\` exposes only \`${name}\`.`,
});
const STORES = "useStorage('notes', []);";
const REQUESTS = `${STORES} useWorkspace().permissions.request('storage');`;
const WITH_STORAGE = { permissions: ['storage'] };

export const examples = new Examples({
  'missing-field': ofText('"version": "0.1.0"', '"verison": "0.1.0"'),
  'wrong-type': ofField('window', { defaultWidth: '320' }, { defaultWidth: 320 }),
  'version-range': ofField('shared', { react: 'newest' }, { react: '^19.0.0' }),
  'unknown-permission': ofField('permissions', ['notify'], ['notifications']),
  'asset-missing': ofField('entrypoint', './src/Main.tsx', './src/App.tsx'),

  'activation-event': ofField('activationEvents', ['onStartupFinished'], ['onDesktopReady']),
  'activation-argument': ofField('activationEvents', ['onSchedule:0 25 * * *'], ['onSchedule:0 23 * * *']),
  'unknown-command': contributing(menu({ command: 'workspace.settings' }), menu({})),
  'unknown-component': contributing(widget('./Ap'), widget('./App')),
  keybinding: { bad: bound('Ctrl+R Ctrl+S'), good: bound('Ctrl+Alt+R') },
  'keybinding-conflict': { bad: bound('Ctrl+K'), good: bound('Ctrl+Alt+K') },
  'when-clause': contributing(menu({ when: "mode == 'edit'" }), menu({ when: 'mode == edit' })),
  'window-size': ofField('window', { maxWidth: 600 }, { defaultWidth: 600, maxWidth: 600 }),
  'setting-default': contributing(setting('10'), setting(10)),
  'auto-start': ofFields(
    { lifecycle: { autoStart: true } },
    { activationEvents: ['onDesktopReady'], lifecycle: { autoStart: true } },
  ),
  'dependency-version': {
    bad: needing('^1.0.0', { version: '2.0.0' }, AT_TWO),
    good: needing('^2.0.0', { version: '2.0.0' }, AT_TWO),
  },
  'dependency-cycle': {
    bad: needing('*', { dependencies: { 'org.example.sample': '*' } }, 'That app depends on this one.'),
    good: needing('*', {}, 'That app depends on nothing.'),
  },
  'container-name': ofFields({ name: 'Word Count' }, { name: 'wordCount', displayName: 'Word Count' }),
  'permission-missing': { bad: calling(STORES), good: calling(REQUESTS, WITH_STORAGE) },
  'permission-unrequested': { bad: calling(STORES, WITH_STORAGE), good: calling(REQUESTS, WITH_STORAGE) },
  'command-unhandled': {
    bad: calling("useCommand('sample.start', run);", { contributes: binding('F9') }),
    good: calling("useCommand('sample.run', run);", { contributes: binding('F9') }),
  },
  'unknown-setting': {
    bad: calling("useSettingValue('row');", { contributes: setting(10) }),
    good: calling("useSettingValue('rows');", { contributes: setting(10) }),
  },
  'remote-entry': ofField(
    'remoteEntry',
    'http://localhost:3010/mf-manifest.json',
    'http://localhost:3100/mf-manifest.json',
  ),
  federation: { bad: exposing('./Main'), good: exposing('./App') },
  'stale-copy': {
    bad: holding(SHELL_LIST, "export const KNOWN_MANIFESTS = [{ id: 'org.example.sample', version: '0.0.1' }];"),
    good: holding(SHELL_LIST, "import sample from '../../../manifest.json'; export const KNOWN_MANIFESTS = [sample];"),
  },
  'sandbox-url': ofField('sandbox', true, { url: 'https://example.org/app' }),
  'wasm-memory': ofField('wasm', wasm({ maxPages: 100 }), wasm({ initialPages: 16, maxPages: 100 })),
});
