// The ways in which apps pass the SDK around. Each case ends in `USE`, which needs a permission.
import { describe, expect, test } from 'vitest';
import { gapsInCode } from '../../server/src/features/unchecked';
import { checked, labelOf } from '../support/engine';
import { archbase, vary } from '../support/packages';
import { SDK_IMPORT, source } from '../support/source';

const SDK = "'@archbase/workspace-sdk'";
const REACT = `import React, { Component, createContext, forwardRef, lazy, memo, use, useContext, useImperativeHandle,
  useReducer, useRef, useState } from 'react'; import { WorkspaceContext, type WorkspaceSDK } from ${SDK};`;
const HOST = 'const Host = createContext(null);';
const PROVIDE = '<Host.Provider value={sdk}><Child /></Host.Provider>;';

function check(body, top, files, use) {
  const filled = JSON.parse(JSON.stringify({ ...source(body, `${REACT}\n${top}`), ...files }).replaceAll('USE', use));
  const { findings, context } = checked(vary(archbase, { '/permissions': [] }, filled));
  return {
    findings: findings.map(labelOf),
    unchecked: gapsInCode(context).map(({ topic }) => topic),
  };
}

/** The use is found, and without it the app is checked in full. */
const follows = (cases) =>
  test.each(Object.entries(cases))('%s', (_style, [body, top = '', files = {}]) => {
    expect(check(body, top, files, 'storage.get()')).toEqual({
      findings: ['permission-missing /permissions'],
      unchecked: [],
    });
    expect(check(body, top, files, 'windows.close()')).toEqual({ findings: [], unchecked: [] });
  });

describe('contexts', () =>
  follows({
    useContext: [PROVIDE, `${HOST} const Child = () => useContext(Host).USE;`],
    use: [PROVIDE, `${HOST} const Child = () => use(Host)!.USE;`],
    Consumer: [PROVIDE, `${HOST} const Child = () => <Host.Consumer>{(api) => api.USE}</Host.Consumer>;`],
    contextType: [
      PROVIDE,
      `${HOST} class Child extends Component { static contextType = Host; render() { this.context.USE; } }`,
    ],
    'contextType, assigned': [
      PROVIDE,
      `${HOST} class Child extends React.Component { render() { this.context.USE; } } Child.contextType = Host;`,
    ],
    'as its own provider': ['<Host value={{ sdk }} />; useContext(Host).sdk.USE;', HOST],
    "the SDK's own Consumer": ['<WorkspaceContext.Consumer>{(api) => api.USE}</WorkspaceContext.Consumer>;'],
    'across scripts that never name the SDK': [
      '<HostProvider api={sdk}><Child /></HostProvider>;',
      "import { Child, HostProvider } from './parts';",
      {
        'src/parts.ts': "export * from './host'; export { default as Child } from './child';",
        'src/host.tsx': `import * as R from 'react'; const Host = R.createContext(undefined);
          export const HostProvider = ({ api, children }) => <Host.Provider value={R.useMemo(() => ({ api }), [api])}>{children}</Host.Provider>;
          export function useHost() { const host = R.useContext(Host); if (!host) throw new Error(); return host; }`,
        'src/child.tsx':
          "import { useHost } from './parts'; export default function Child() { const { api } = useHost(); api.USE; }",
      },
    ],
  }));

describe('components and hooks', () =>
  follows({
    forwardRef: ['<Child api={sdk} />;', 'const Child = memo(forwardRef(({ api }, ref) => api.USE));'],
    useImperativeHandle: [
      'const ref = useRef(); <Child ref={ref} api={sdk} />; ref.current.api.USE;',
      'const Child = forwardRef(({ api }, ref) => useImperativeHandle(ref, () => ({ api })));',
    ],
    lazy: [
      '<Child api={sdk} />;',
      "const Child = lazy(() => import('./child'));",
      { 'src/child.tsx': 'export default ({ api }) => api.USE;' },
    ],
    'lazy, of a named export': [
      '<Child api={sdk} />;',
      "const Child = lazy(() => import('./child').then((all) => ({ default: all.Child })));",
      { 'src/child.tsx': 'export const Child = ({ api }) => api.USE;' },
    ],
    "useState's setter": ['const [api, setApi] = useState(null); setApi(sdk); api?.USE;'],
    'a setter that is given a function': [
      'const [all, set] = useState({}); set((last) => ({ ...last, sdk })); all.sdk.USE;',
    ],
    useReducer: [
      'const [all, send] = useReducer((last, { api }) => ({ ...last, api }), {}); send({ api: sdk }); all.api.USE;',
    ],
    useRef: ['const ref = useRef(null); ref.current = sdk; ref.current.USE;'],
    'a render prop': [
      '<Child api={sdk}>{(api) => api.USE}</Child>;',
      'const Child = ({ api, children }) => children(api);',
    ],
    'props, of which the rest go to the page': [
      '<Child api={sdk} />;',
      'const Child = ({ api, ...rest }) => <b {...rest}>{api.USE}</b>;',
    ],
    createElement: ['React.createElement(({ api }) => api.USE, { api: sdk });'],
  }));

describe('classes', () =>
  follows({
    'a field': [
      'new Notes().start(sdk);',
      'class Notes { #api; start(api) { this.#api = api; this.save(); } save() { this.#api.USE; } }',
    ],
    'a static field': [
      'Notes.api = sdk; Notes.save();',
      'class Notes { static api; static save() { Notes.api.USE; } }',
    ],
    'a parameter property of the base': [
      'new Notes(sdk);',
      'class Base { constructor(protected api) {} } class Notes extends Base { save() { this.api.USE; } }',
    ],
    super: [
      'new Notes(sdk);',
      'class Base { constructor(api) { api.USE; } } class Notes extends Base { constructor(api) { super(api); } }',
    ],
    "a subclass's field, in the base": [
      '',
      'class Base { save() { this.api.USE; } } class Notes extends Base { api = useWorkspace(); }',
    ],
    accessors: [
      'const notes = new Notes(); notes.api = sdk; notes.api.USE;',
      'class Notes { set api(api) { this.a = api; } get api() { return this.a; } }',
    ],
    "a component's props": [
      '<Child api={sdk} />;',
      'class Child extends Component { render() { this.props.api.USE; } }',
    ],
    "a component's props and state": [
      '<Child api={sdk} />;',
      'class Child extends Component { constructor(props) { super(props); this.setState({ api: this.props.api }); } render() { this.state.api.USE; } }',
    ],
  }));

describe('the language', () =>
  follows({
    'import().then': [`import(${SDK}).then(({ createWorkspaceSDK }) => createWorkspaceSDK().USE);`],
    "import().then of the app's own": [
      "import('./a').then((all) => all.start(sdk));",
      '',
      { 'src/a.ts': 'export const start = (api) => api.USE;' },
    ],
    'a promise': ['new Promise((resolve) => resolve(sdk)).then((api) => api).catch(log).then((api) => api.USE);'],
    'bind and call': ['save.bind(null, sdk)(); save.call(null, sdk);', 'function save(api) { api.USE; }'],
    'a list': [
      'const all = []; all.push({ sdk }); all.filter(Boolean).find((each) => each.sdk).sdk.USE; console.log(sdk);',
    ],
    'a variable of another script': [
      'setApi(sdk); getApi().USE;',
      "import { getApi, setApi } from './a';",
      { 'src/a.ts': 'let api; export const setApi = (value) => { api = value; }; export const getApi = () => api;' },
    ],
  }));

describe('whatever is declared as the SDK', () =>
  follows({
    'a result': ['get().USE;', 'const get = (): WorkspaceSDK => inject();'],
    'a promised result': [
      'get().then((api) => api.USE);',
      'async function get(): Promise<WorkspaceSDK> { return inject(); }',
    ],
    'a cast': ['(inject() as WorkspaceSDK).USE;'],
    'a field': ['', 'class Notes { @inject() api!: WorkspaceSDK; save() { this.api.USE; } }'],
    'an import type': [
      '',
      "import './a';",
      { 'src/a.ts': `const api: import(${SDK}).WorkspaceSDK = inject(); api.USE;` },
    ],
    'a global type': ['', "import './a';", { 'src/a.ts': 'const api: WorkspaceSDK = inject(); api.USE;' }],
  }));

test.each([
  ['a library', 'connect({ sdk });'],
  ["a library's component", '<Provider api={sdk} />;'],
  ['the global object', 'window.api = sdk;'],
  ["a library's class", 'class Notes extends Model { api = sdk; }'],
  ['a rest parameter', '((...all) => all[0].USE)(sdk);'],
  ['arguments', '(function () { arguments[0].USE; })(sdk);'],
  ['a context that a library gets', `${HOST} ${PROVIDE} connect(Host);`],
  ['a script that a library gets', "connect(import('./a'));"],
])('the SDK that goes to %s is not checked', (_where, body) => {
  expect(
    check(body, '', { 'src/a.ts': `${SDK_IMPORT} export const get = () => useWorkspace();` }, 'windows.close()'),
  ).toMatchObject({
    findings: [],
    unchecked: expect.arrayContaining(['the permissions']),
  });
});

describe('zustand', () => {
  const CREATE =
    "import { create, createStore, useStore } from 'zustand'; import { persist } from 'zustand/middleware';";
  follows({
    setState: [
      'useHost.setState({ sdk }); useHost((state) => state.sdk).USE;',
      `${CREATE} const useHost = create(() => ({ sdk: null }));`,
    ],
    'actions, behind middleware': [
      'const { start } = useHost(); start(sdk);',
      `${CREATE} const useHost = create<State>()(persist((set, get) => ({ start: (api) => set({ api }), save: () => get().api.USE }), { name: 'a' }));`,
    ],
    'a store without React': [
      'store.setState((last) => ({ ...last, sdk })); useStore(store, (state) => state.sdk).USE;',
      `${CREATE} const store = createStore(() => ({}));`,
    ],
  });
});
