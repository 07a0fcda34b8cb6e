// Runs a generated app against stand-ins for the SDK and its libraries.
import ts from 'typescript';

function createContext(value) {
  const context = {
    value,
    Provider: (props) => (context.value = props.value),
    Consumer: ({ children }) => children(context.value),
  };
  return context;
}

/** An element is rendered at once, and a state changes at once. */
const react = {
  createContext,
  createElement: (component, props, children) => component({ ...props, children }),
  forwardRef: (component) => component,
  useContext: (context) => context.value,
  useState(value) {
    const pair = [value, (next) => (pair[0] = next)];
    return pair;
  },
};

function createStore(initialise) {
  const state = initialise((change) => Object.assign(state, change));
  return (select = (all) => all) => select(state);
}

/** Gives the app's calls, such as `register reading.add`. */
export function runApp(files) {
  const calls = [];
  const record = (name) => (id) => calls.push(`${name} ${id}`);
  const sdk = {
    commands: { register: record('register'), execute: record('execute') },
    storage: { get: record('store') },
    permissions: { request() {} },
  };
  const packages = {
    react,
    zustand: { create: createStore },
    'some-kit': { lend: (api, use) => use(api), inject: () => sdk },
    '@archbase/workspace-sdk': { useWorkspace: () => sdk, WorkspaceContext: createContext(sdk) },
  };
  const load = (specifier) => {
    if (packages[specifier]) return packages[specifier];
    const path = Object.keys(files).find((each) => each.startsWith(`src/${specifier.slice(2)}`));
    if (path.endsWith('.json')) return JSON.parse(files[path]);
    const exports = {};
    const code = ts.transpile(files[path], { module: ts.ModuleKind.CommonJS, jsx: ts.JsxEmit.React }, path);
    new Function('exports', 'require', 'window', code)(exports, load, {
      __archbase_workspace__: { createSDK: () => sdk },
    });
    return exports;
  };
  load('./App').default();
  return calls;
}
