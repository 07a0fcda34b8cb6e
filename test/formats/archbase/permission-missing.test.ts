import { expect, test } from 'vitest';
import { checked, fixed, labels, ruleCases } from '../../support/engine';
import { archbase, sourced, vary } from '../../support/packages';
import { SDK_IMPORT, source } from '../../support/source';

const using = (body, top, files) => [archbase, { '/permissions': [] }, { ...source(body, top), ...files }];
const RING = {
  'src/ring/index.ts': `${SDK_IMPORT} export const ring = () => <void>useWorkspace().notifications.info('');`,
};

ruleCases('permission-missing', {
  fires: [
    using("useStorage<number>('a', 0);"),
    using("sdk!.storage?.get('a').then(f);"),
    using('const { notifications: { info } } = sdk as Sdk; info();'),
    using('<a onClick={sdk.collaboration.join} />;'),
    using("keep('a');", "import { useStorage as keep } from '@archbase/workspace-sdk';"),
    using("all.useStorage('a');", "import * as all from '@archbase/workspace-sdk';"),
    using('', "import './ring';", RING),
    using('', "const Ring = lazy(() => import('./ring/index.js'));", RING),
    using("keep('a');", "import { keep } from './sdk';", {
      'src/sdk.ts': "export { useStorage as keep } from '@archbase/workspace-sdk';",
    }),
    using("all.useStorage('a');", "import * as all from './sdk';", {
      'src/sdk.ts': "export * from '@archbase/workspace-sdk';",
    }),
    using("useStorage('a');", "import '@/unknown';"),
    using('', '', { 'src/Unread.tsx': `${SDK_IMPORT} useStorage();` }),
  ],
  passes: [
    using("// useStorage('a')\n'sdk.storage.get()';"),
    using("{ const useStorage = f; useStorage('a'); }"),
    using(
      'try {} catch (sdk) { sdk.storage.get(); } for (const sdk of all) sdk.storage.get(); ((sdk) => sdk.storage.get())();',
    ),
    using('function f() { sdk.storage.get(); if (a) { var sdk; } }'),
    using('let store: ReturnType<typeof useStorage>; other.useStorage(); ({ useStorage: 1 });'),
    using('if (sdk.storage) f();'),
    using("const box = (held) => ({ held }); box(sdk); box({ storage: localStorage }).held.storage.getItem('a');"),
    using('', '', RING),
    using("useStorage('a'); const broken = <;"),
    [archbase, { '/permissions': [] }, { 'src/App.tsx': "import { useStorage } from 'other'; useStorage();" }],
    [archbase, { '/permissions': [], '/sandbox': { url: 'https://example.org' } }, source("useStorage('a');")],
  ],
});

test('it links the use, and its fix adds the permission', () => {
  const pkg = vary(archbase, { '/permissions': undefined }, source("useStorage('a');"));
  expect(checked(pkg).findings[0].related).toMatchObject([
    { path: '/w/sample/src/App.tsx', range: { start: { line: 6, character: 2 } } },
  ]);
  expect(JSON.parse(fixed(pkg)).permissions).toEqual(['storage']);
});

test('a misspelt permission is not also a missing one', () => {
  expect(labels(vary(sourced, { '/permissions/0': 'storag' }))).toEqual(['unknown-permission /permissions/0']);
});
