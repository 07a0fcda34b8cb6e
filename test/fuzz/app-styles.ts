// One small Archbase app, written in any of many styles.
import fc from 'fast-check';

const SDK = "'@archbase/workspace-sdk'";
export const WORDS = ['add', 'archive'];

/** How an id is written. */
const IDS = {
  literal: (word) => `'reading.${word}'`,
  constant: (word) => `${word}Id`,
  member: (word) => `IDS.${word}`,
  enum: (word) => `Id.${word}`,
  json: (word) => `data.${word}`,
  template: (word) => `\`\${NS}.${word}\``,
  helper: (word) => `idOf('${word}')`,
  state: (word) => `((state) => (state[1]('reading.${word}'), state[0]))(useState(''))`,
  row: (word) => `[{ id: 'line' }, { id: 'reading.${word}' }].at(-1).id`,
  opaque: (word) => `['reading', '${word}'].join('.')`,
};

const DECLARATIONS = {
  constant: (word) => ['', `export const ${word}Id = 'reading.${word}';`],
  member: (word) => ['IDS', `${word}: 'reading.${word}',`],
  enum: (word) => ['Id', `${word} = 'reading.${word}',`],
};

/** How the SDK is reached: the statement that calls a method of it. */
const WAYS = {
  hook: (call) => `useWorkspace().${call};`,
  destructured: (call) => `{ const { commands, storage } = useWorkspace(); ${call}; }`,
  context: (call) => `useContext(WorkspaceContext)!.${call};`,
  global: (call) => `(window as any).__archbase_workspace__.createSDK().${call};`,
  wrapper: (call) => `useSdk().${call};`,
  parameter: (call) => `((api) => api.${call})(useWorkspace());`,
  library: (call) => `lend(useWorkspace(), (api) => api.${call});`,
  provider: (call) =>
    `{ const Host = createContext(null); const Child = () => useContext(Host).${call}; <Host.Provider value={useWorkspace()} />; <Child />; }`,
  consumer: (call) => `<WorkspaceContext.Consumer>{(api) => api.${call}}</WorkspaceContext.Consumer>;`,
  zustand: (call) =>
    `{ const useHost = create((set) => ({ start: (api) => set({ api }) })); useHost().start(useWorkspace()); useHost((all) => all.api).${call}; }`,
  forwardRef: (call) => `{ const Child = forwardRef(({ api }) => api.${call}); <Child api={useWorkspace()} />; }`,
  setter: (call) => `{ const state = useState(null); state[1](useWorkspace()); state[0].${call}; }`,
  inheritance: (call) =>
    `{ class Base { api; start(api) { this.api = api; this.run(); } } new (class extends Base { run() { this.api.${call}; } })().start(useWorkspace()); }`,
  declared: (call) => `(inject() as WorkspaceSDK).${call};`,
  stored: (call) => `new Map([['sdk', useWorkspace()]]).get('sdk').${call};`,
  class: (call) => `new (class { constructor(private api) {} run() { this.api.${call}; } })(useWorkspace()).run();`,
};

const CALLS = {
  register: (id) => `commands.register(${id}, () => {})`,
  execute: (id) => `commands.execute(${id})`,
  store: (id) => `storage.get(${id})`,
};

const oneOf = (table) => fc.constantFrom(...Object.keys(table));

function write(uses, prefix) {
  const parts = (group) =>
    [
      ...new Set(
        uses.map(({ id, word }) => DECLARATIONS[id]?.(word)).flatMap((each) => (each?.[0] === group ? each[1] : [])),
      ),
    ].join(' ');
  const inJson = uses.filter(({ id }) => id === 'json').map(({ word }) => [word, `reading.${word}`]);
  const script = (own) => `import React, { createContext, forwardRef, useContext, useState } from 'react';
import { create } from 'zustand';
import { inject, lend } from 'some-kit';
import { useWorkspace, WorkspaceContext, type WorkspaceSDK } from ${SDK};
import { Id, IDS, NS, addId, archiveId, idOf, useSdk } from '${prefix}all';
import data from '${prefix}data.json';

export function run() {
${own.map(({ way, call, id, word }) => WAYS[way](CALLS[call](IDS[id](word)))).join('\n')}
}`;
  return {
    'tsconfig.json': '{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}',
    'src/App.tsx': `import { run as more } from '${prefix}more';\n${script(uses.filter(({ isApart }) => !isApart))}\nexport default () => { useWorkspace().permissions.request('storage'); run(); more(); };`,
    'src/more.tsx': script(uses.filter(({ isApart }) => isApart)),
    'src/all.ts': "export * from './ids';\nexport { useWorkspace as useSdk } from './sdk';",
    'src/sdk.ts': `export * from ${SDK};`,
    'src/ids.ts': `export const NS = 'reading';\nexport const idOf = (word: string) => NS + '.' + word;\n${parts('')}\nexport const IDS = { ${parts('IDS')} } as const;\nexport enum Id { ${parts('Id')} }`,
    'src/data.json': JSON.stringify(Object.fromEntries(inJson)),
  };
}

const use = fc.record({
  way: oneOf(WAYS),
  call: oneOf(CALLS),
  id: oneOf(IDS),
  word: fc.constantFrom(...WORDS),
  isApart: fc.boolean(),
});

export const apps = fc
  .tuple(fc.array(use, { maxLength: 4 }), fc.constantFrom('./', '@/'))
  .map(([uses, prefix]) => write(uses, prefix));
