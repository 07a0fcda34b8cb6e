import { describe, expect, test } from 'vitest';
import { MAX_SOURCE_BYTES } from '../../../server/src/formats/archbase/code/language';
import { checked, fixed, ruleCases } from '../../support/engine';
import { archbase, sourced, textOf, vary, withText } from '../../support/packages';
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

describe('a handler under a near miss, beside code that is not followed', () => {
  const withLap = (body) =>
    checked(vary(archbase, { '/contributes/commands/2': { id: 'reading.export', title: 'Export' } }, source(body)));

  test.each(['connect(sdk);', 'useCommand(id, go);', "const ids = ['reading.export'];"])('is a finding: %s', (body) => {
    const { findings, unchecked } = withLap(`useCommand('reading.exprot', go); ${body}`);
    expect(findings.map(({ message }) => message)).toEqual([
      'Nothing in the source handles "reading.export", so its palette entry does nothing. Did you mean "reading.exprot"?',
    ]);
    expect(unchecked.flatMap(({ rules }) => rules.map(({ id }) => id))).not.toContain('command-unhandled');
  });

  test('is none where the id is handled too', () => {
    expect(withLap("useCommand('reading.exprot', go); useCommand('reading.export', go);").findings).toEqual([]);
  });
});
