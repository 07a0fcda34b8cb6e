import { Examples, ofField } from '../../core/examples';
import type { Table } from '../../document/value';
import { starterComponent } from './starter';
import { WASM_SIGNATURE } from './wasm/component';

const capability = (text: string): Table => ({ capabilities: [text] });

export const examples = new Examples({
  'unknown-field': ofField('package', { authors: ['Example Team'] }, { author: 'Example Team' }),
  'too-long': ofField('package', { name: '時'.repeat(22) }, { name: '時計' }),
  'path-escape': ofField('ui', { entry: '../index.html' }, { entry: 'ui/index.html' }),
  'file-missing': ofField('ui', { entry: 'UI/Index.html' }, { entry: 'ui/index.html' }),

  'module-name': {
    bad: { fields: { runtime: { module: 'clock.wasm' } }, files: { 'clock.wasm': starterComponent() } },
    good: { fields: { runtime: { module: 'app.wasm' } } },
  },
  component: {
    bad: {
      files: { 'app.wasm': Uint8Array.of(...WASM_SIGNATURE, 1, 0, 0, 0) },
      note: '`app.wasm` is built for `wasm32-wasip1`.',
    },
    good: { note: '`app.wasm` is built for `wasm32-wasip2`.' },
  },
  'signature-stale': {
    bad: {
      files: { 'signature.sig': 'ab'.repeat(64), 'weft-sign.pub': `58${'66'.repeat(31)}` },
      note: 'A file has changed since `signature.sig` was made.',
    },
    good: { note: 'The package is signed last, or not at all.' },
  },
  'page-module': {
    bad: {
      files: { 'ui/index.html': '<script type="module" src="app.js"></script>', 'ui/app.js': '' },
      note: '`ui/index.html` has `<script type="module" src="app.js">`.',
    },
    good: {
      files: { 'ui/index.html': '<script defer src="app.js"></script>', 'ui/app.js': '' },
      note: 'It has `<script defer src="app.js">`.',
    },
  },
  'page-reference': {
    bad: {
      files: { 'ui/index.html': '<script src="/app.js"></script>', 'ui/app.js': '' },
      note: '`ui/index.html` loads `/app.js`.',
    },
    good: {
      files: { 'ui/index.html': '<script src="./app.js"></script>', 'ui/app.js': '' },
      note: '`ui/index.html` loads `./app.js`.',
    },
  },
  archive: {
    bad: { archive: 'download.app.tar.zst', note: 'The archive has been renamed to `download.app.tar.zst`.' },
    good: { archive: 'org.example.sample.app.tar.zst', note: 'The archive has the name that `waybill pack` gave it.' },
  },
  'later-host': ofField('ui', { entry: './ui/index.html' }, { entry: 'ui/index.html' }),
  'fetch-domain': ofField(
    'package',
    capability('net:fetch:https://example.org/api'),
    capability('net:fetch:example.org'),
  ),
});
