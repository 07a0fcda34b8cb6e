import { expect, test } from 'vitest';
import { changedFile, checked, labels, ruleCases } from '../../support/engine';
import { sourced, vary } from '../../support/packages';

const EXPOSES = "exposes: { './App': './src/App.tsx' }";
const SHARED = "shared: ['react', '@archbase/workspace-sdk']";
const IMPORT = "import { ModuleFederationPlugin } from '@module-federation/enhanced/rspack';";
const built = (options, head = IMPORT) => [
  sourced,
  {},
  { 'rspack.config.mjs': `${head}\nexport default { plugins: [new ModuleFederationPlugin(${options})] };` },
  '/remoteEntry',
];

const MENDABLE = [
  built(`{ exposes: { './App': './src/Old.tsx' }, ${SHARED} }`),
  built(`{ exposes: { './Main': './src/App.tsx' }, ${SHARED} }`),
  built(`{\n  ${SHARED},\n}`),
  built(`{ ${EXPOSES}, shared: ['react'] }`),
  built(
    `{ ${EXPOSES}, shared }`,
    "const { ModuleFederationPlugin } = require('webpack').container; const shared = { '@archbase/workspace-sdk': {} };",
  ),
];

ruleCases('federation', {
  fires: [
    ...MENDABLE,
    built(`{ exposes: { './App': './src/articles' }, ${SHARED} }`),
    built(`{ exposes: { './App': './src/App', './Gone': { import: './src/Gone' } }, ${SHARED} }`),
  ],
  passes: [
    built(`{ name: 'other', ${EXPOSES}, ${SHARED} }`),
    built(`{ ${EXPOSES}, shared: makeShared() }`),
    built(`{ ${EXPOSES}, shared: { ...dependencies } }`),
    built(`{ ${EXPOSES}, shared }`, `${IMPORT} const shared = []; shared.push('react');`),
    built(`{ ${EXPOSES}, shared }`, `${IMPORT} const shared = {}; for (const name of names) shared[name] = {};`),
    built(`{ exposes: { './App': './src/App', './Button': 'some-library/button' }, ${SHARED} }`),
    built(`{ exposes: { './App': './App' }, ${SHARED} }`, `${IMPORT} const base = { context: resolve('src') };`),
    built('{ ...base }'),
    built('{}', "import { ModuleFederationPlugin } from './mine';"),
  ],
});

test.each(MENDABLE)('the fix mends the configuration: %#', (...each) => {
  const text = changedFile(checked(vary(...each)).findings[0].fixes()[0]);
  expect(labels(vary(sourced, {}, { 'rspack.config.mjs': text }))).toEqual([]);
});
