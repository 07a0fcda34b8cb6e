import { expect, test } from 'vitest';
import { checked, ruleCases } from '../../support/engine';
import { app, vary } from '../../support/packages';

const rendering = (widget, more = '', files = {}) => [
  app,
  {},
  { 'main.js': `${more}\nexport const render = () => (${widget});\nexport function addBird() {}`, ...files },
  '/entry_points/gui',
];

ruleCases('handler-missing', {
  fires: [
    rendering("{ type: 'Button', onPressed: 'adBird' }"),
    rendering("{ type: 'Row', children: [{ type: 'ListTile', onTap: 'open' }, { type: 'Chip', onDeleted: 'open' }] }"),
    rendering("{ type: 'Switch', onChanged: on ? 'addBird' : NAME }", "const NAME = 'toggle'; // toggle"),
    rendering('row', "import { row } from './row.js';", {
      'row.js': "export const row = { type: 'ListTile', onLongPress: 'hold' };",
    }),
  ],
  passes: [
    rendering("{ type: 'Button', onPressed: 'addBird' }"),
    rendering("{ type: 'Button', onPressed: 'save' }", 'function save() {}'),
    rendering("{ type: 'Button', onPressed: 'save' }", "globalThis['save'] = () => {};"),
    rendering("{ type: 'Button', onPressed: 'save' }", '', { 'more.js': 'export const save = () => {};' }),
    rendering("{ type: 'Button', onPressed: 'save' + 1 }"),
    rendering("{ type: 'Button', onPressed: '' }"),
    rendering("{ type: 'gesture', onTap: 'zoom' }"),
  ],
});

test('where functions get computed names, an absent one is not checked', () => {
  const pkg = vary(...rendering("{ type: 'Button', onPressed: 'save1' }", 'globalThis[`save${n}`] = () => {};'));
  const { findings, unchecked } = checked(pkg);
  expect([findings, unchecked.flatMap(({ rules }) => rules.map(({ id }) => id))]).toEqual([[], ['handler-missing']]);
});
