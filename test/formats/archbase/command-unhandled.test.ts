import { expect, test } from 'vitest';
import { MAX_SOURCE_BYTES } from '../../../server/src/formats/archbase/code/language';
import { fixed, ruleCases } from '../../support/engine';
import { archbase, sourced, textOf, withText } from '../../support/packages';
import { SDK_IMPORT, source } from '../../support/source';

const LAP = { '/contributes/commands/2': { id: 'reading.lap', title: 'Lap' } };
const withLap = (body, top, files) => [archbase, LAP, { ...source(body, top), ...files }, '/contributes/commands/2/id'];

ruleCases('command-unhandled', {
  fires: [
    withLap('// reading.lap'),
    withLap("useCommand('reading.laps', run);"),
    withLap(
      'sdk.commands.execute(name);',
      "import './a.css'; import logo from './a.svg?url'; import type { A } from '@/types'; import 'react';",
    ),
    withLap('useCommand(OTHER);', "const OTHER = 'reading.other';"),
  ],
  passes: [
    withLap('run(`reading.lap`);'),
    withLap('', "import './ids';", { 'src/ids.js': "export const A = <a id='reading.lap' />;" }),
    withLap('useCommand(`reading.${name}`);'),
    withLap('registerAll(sdk.commands);'),
    withLap('ids.forEach(useCommand);'),
    withLap('import(path);'),
    withLap("import.meta.glob('./*.ts');"),
    ...['@/a', '~/a', '#a', './gone', './View.vue', 'commands/all'].map((specifier) =>
      withLap('', `import '${specifier}';`, {
        'src/View.vue': `<script>${SDK_IMPORT}</script>`,
        'src/commands/all.ts': '',
      }),
    ),
    withLap('', "import './b';", { 'src/b.ts': `${SDK_IMPORT} const = ;` }),
    withLap('', "import './b';", { 'src/b.ts': ' '.repeat(MAX_SOURCE_BYTES + 1) }),
  ],
});

test('the fix takes the id that the source registers, and the references with it', () => {
  const misspelt = withText(sourced, textOf(sourced).replaceAll('reading.add', 'reading.ad'));
  expect(fixed(misspelt)).toBe(textOf(sourced));
});
