import { MIB } from '../../base/wording';
import { type Example, Examples, holding, ofField, type Variation } from '../../core/examples';
import type { Table } from '../../document/value';

const NPUB = 'npub1qypqxpq9qcrsszg2pvxq6rs0zqg3yyc5z5tpwxqergd3c8g7rusqdknev3';
const RENDER = 'export function render() {}';
const SAVES = 'export const render = () => geogram.storage.read("log");';
const CLI = { 'cli.js': 'export function main() {}' };

const script = (bad: string, good: string, goodFields?: Table): Example => ({
  bad: holding('main.js', bad),
  good: holding('main.js', good, goodFields),
});

const weighing = (mebibytes: number, fields?: Table): Variation => ({
  fields,
  files: { 'charts.bin': new Uint8Array(mebibytes * MIB) },
  note: `The package holds ${mebibytes} MiB.`,
});

function icon(side: number): Variation {
  const header = Buffer.from('89504e470d0a1a0a0000000d494844520000000000000000', 'hex');
  for (const offset of [16, 20]) header.writeUInt32BE(side, offset);
  return {
    fields: { icon: 'icon.png' },
    files: { 'icon.png': header },
    note: `\`icon.png\` is a PNG of ${side} by ${side} pixels.`,
  };
}

const inConsole = (platforms: string[]): Variation => ({
  fields: { entry_points: { cli: 'cli.js' }, platforms },
  files: CLI,
});

export const examples = new Examples({
  'duplicate-item': ofField('platforms', ['web', 'web'], ['web']),
  semver: ofField('version', 'v1.2', '1.2.0'),
  'reserved-name': ofField('folder_name', 'chat', 'harbour-chat'),
  license: ofField('license', 'Apache 2', 'Apache-2.0'),
  'recommended-field': { bad: { fields: { platforms: ['esp32'] } }, good: inConsole(['esp32']) },
  'file-type': {
    bad: { fields: { icon: 'icon.png' }, files: { 'icon.png': '<svg/>' }, note: '`icon.png` is a renamed SVG.' },
    good: icon(256),
  },
  'permission-missing': script(SAVES, SAVES, { permissions: ['storage'] }),
  'secret-key': ofField('author', { npub: 'nsec1…' }, { npub: NPUB }),

  'export-missing': script('function render() {}', RENDER),
  'handler-missing': script(
    "export const render = () => ({ type: 'Button', onPressed: 'rendre' });",
    "export const render = () => ({ type: 'Button', onPressed: 'render' });",
  ),
  'script-syntax': script('export function render() {', RENDER),
  'host-app': script('export const render = () => geogram.host.list("chat");', RENDER),
  'bare-import': script(`import 'dayjs'; ${RENDER}`, RENDER),
  'not-shipped': {
    bad: { files: { '.git/HEAD': '', '.gitignore': '*.js' }, note: 'The `.gitignore` of its repository holds `*.js`.' },
    good: { files: { '.git/HEAD': '', '.gitignore': '*.log' }, note: 'It holds `*.log`.' },
  },
  'platform-entry': { bad: inConsole(['desktop', 'mobile']), good: inConsole(['desktop']) },
  'package-size': { bad: weighing(11), good: weighing(9) },
  'platform-size': { bad: weighing(6, { platforms: ['web'] }), good: weighing(6, { platforms: ['desktop'] }) },
  npub: ofField('author', { npub: 'npub1example' }, { npub: NPUB }),
  'icon-size': { bad: icon(64), good: icon(256) },
});
