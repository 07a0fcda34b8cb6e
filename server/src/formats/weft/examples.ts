import { Examples, ofField } from '../../core/examples';
import type { Table } from '../../document/value';
import { starterComponent } from './starter';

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
  'fetch-domain': ofField(
    'package',
    capability('net:fetch:https://example.org/api'),
    capability('net:fetch:example.org'),
  ),
});
