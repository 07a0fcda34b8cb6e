import { expect, test } from 'vitest';
import { checked, labelOf } from '../support/engine';
import { archbase, vary } from '../support/packages';
import { source } from '../support/source';

// Once the SDK has gone where it is not followed, its calls are recognised by their shape.

function check(body, top, use) {
  const files = source(body.replaceAll('USE', use), top.replaceAll('USE', use));
  const { findings, unchecked } = checked(vary(archbase, { '/permissions': [] }, files));
  return { findings: findings.map(labelOf), isInFull: unchecked.length === 0 };
}

const MISSING = ['permission-missing /permissions'];
const REDUX = `import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
  import { Provider, useDispatch, useSelector } from 'react-redux';`;

test.each(
  Object.entries({
    "a thunk's extra argument": [
      '<Provider store={configureStore({ middleware: (all) => all({ thunk: { extraArgument: { sdk } } }) })} />;',
      `${REDUX} const save = createAsyncThunk('save', (_, { extra }) => extra.sdk.USE);`,
    ],
    'a thunk that is written by hand': [
      'configureStore({ extra: sdk }); useDispatch()(save());',
      `${REDUX} const save = () => (_send, _get, api) => api.USE;`,
    ],
    'an action': [
      'useDispatch()(slice.actions.start(sdk)); useSelector((state) => state.host).USE;',
      `${REDUX} const slice = createSlice({ reducers: { start(state, { payload }) { state.host = payload; } } });`,
    ],
    'an atom': [
      'useSetAtom(host)(sdk); useAtomValue(host)?.USE;',
      "import { atom, useAtomValue, useSetAtom } from 'jotai'; const host = atom(null);",
    ],
    'an observable class': [
      '<View store={new Store(sdk)} />;',
      `import { makeAutoObservable } from 'mobx'; import { observer } from 'mobx-react-lite';
       class Store { constructor(api) { this.api = api; makeAutoObservable(this); } }
       const View = observer(({ store }) => store.api.USE);`,
    ],
    "a machine's input": [
      'const [, send] = useMachine(machine, { input: { sdk } }); send({ sdk });',
      `import { setup } from 'xstate'; import { useMachine } from '@xstate/react';
       const machine = setup({ actions: { save: ({ context }) => context.sdk.USE } }).createMachine({});`,
    ],
    "a router's context": [
      '<Outlet context={sdk} />;',
      "import { Outlet, useOutletContext } from 'react-router-dom'; const Page = () => useOutletContext().USE;",
    ],
    "a table's meta": [
      'useReactTable({ meta: { sdk }, columns: [{ cell: ({ table }) => table.options.meta.sdk.USE }] });',
      "import { useReactTable } from '@tanstack/react-table';",
    ],
    'a proxy': ['state.sdk = sdk; state.sdk.USE;', "import { proxy } from 'valtio'; const state = proxy({});"],
    'a helper of another library between': [
      'configureStore({ sdk }); structuredClone(useSelector((state) => state)).sdk.USE;',
      REDUX,
    ],
  }),
)('a library that only holds the SDK is no gap: %s', (_style, [body, top]) => {
  expect(check(body, top, 'storage.get()')).toEqual({ findings: MISSING, isInFull: true });
  expect(check(body, top, 'windows.close()')).toEqual({ findings: [], isInFull: true });
});

test.each([
  'const { storage } = useSelector((state) => state.sdk); keep(storage);',
  'const files = useSelector((state) => state.sdk.storage); files.get();',
])('a service is followed from where it is named: %s', (body) => {
  const top = `${REDUX} const keep = (files) => files.set();`;
  expect(check(`configureStore({ sdk }); ${body}`, top, '')).toEqual({ findings: MISSING, isInFull: true });
});

test.each([
  ['{ storage: sdk.storage }', true],
  ['{ files: sdk.storage }', false],
])('a service that is held as %s can be recognised: %s', (state, isInFull) => {
  expect(check(`configureStore(${state});`, REDUX, '')).toEqual({ findings: [], isInFull });
});

test.each([
  'useSelector((state) => state.notifications.error); <b>{useSelector((state) => state.storage).keys}</b>;',
  'useSelector((state) => state.notifications[0]()); useSelector((state) => state).storage.getItem();',
  'const own = { storage: { get() {} } }; own.storage.get();',
  'notifications.info(); openDatabase().storage.get();',
])('what only looks a little like the SDK is no use of it: %s', (body) => {
  const top = `${REDUX} import { notifications, openDatabase } from 'some-library';`;
  expect(check(`configureStore({ sdk }); ${body}`, top, '')).toEqual({ findings: [], isInFull: true });
});

test('shape counts for nothing while the SDK is followed everywhere', () => {
  expect(check('useSelector((state) => state.storage.get());', REDUX, '')).toEqual({ findings: [], isInFull: true });
});

test.each([
  ['connect(sdk, (host) => host.storage.get());', MISSING],
  ['window.host = sdk; window.host.storage.get();', MISSING],
  ['connect(sdk); storage.get();', []],
  ["connect(sdk).commands.execute('bold');", []],
])('any other library stays a gap: %s', (body, findings) => {
  expect(check(body, "import { connect, storage } from 'some-library';", '')).toEqual({ findings, isInFull: false });
});
