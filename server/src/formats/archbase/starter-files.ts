import type { Table } from '../../document/value';
import { SDK } from './code/api';
import { BUNDLED_PORTS, FREE_PORT, FROM_SHELL } from './shell';

// The files of a new app that are the same in every one.

export const BUNDLER_CONFIG = `import { readFileSync } from 'node:fs';
import { ModuleFederationPlugin } from '@module-federation/enhanced/rspack';

// The shell goes by what is built, so the build takes these from the manifest.
const { name, exposes, remoteEntry } = JSON.parse(readFileSync(new URL('manifest.json', import.meta.url), 'utf8'));
const port = Number(/:(\\d+)\\//.exec(remoteEntry)?.[1] ?? ${FREE_PORT});

// The shell has these, and the SDK is not on npm.
const fromShell = ${FROM_SHELL};
const shared = { react: fromShell, 'react-dom': fromShell, '${SDK}': fromShell };
const jsc = { parser: { syntax: 'typescript', tsx: true }, transform: { react: { runtime: 'automatic' } } };

export default {
  entry: {},
  output: { publicPath: 'auto', uniqueName: name },
  resolve: { extensions: ['.tsx', '.ts', '.jsx', '.js'] },
  module: {
    rules: [
      { test: /\\.[jt]sx?$/, exclude: /node_modules/, loader: 'builtin:swc-loader', options: { jsc } },
      { test: /\\.css$/, type: 'css' },
    ],
  },
  plugins: [new ModuleFederationPlugin({ name, exposes, shared, dts: false })],
  // The shell loads the app from another origin.
  devServer: { host: 'localhost', port, headers: { 'Access-Control-Allow-Origin': '*' } },
};
`;

export const TSCONFIG: Table = {
  compilerOptions: {
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
  },
  include: ['src'],
};

export const BUILDING = `# Building

\`\`\`sh
npm install
npm run dev     # serves mf-manifest.json on the port that "remoteEntry" names
npm run check   # checks the types
npm run build   # writes it to dist/
\`\`\`

The shell does not read \`manifest.json\` by itself yet. Import it in the shell's
\`packages/core/src/knownManifests.ts\`, and add it to the list there. A copy of its content would go stale at the first rename.
The shell stays blank until its own apps run, on ports ${BUNDLED_PORTS.first} to ${BUNDLED_PORTS.last}, so keep off those.

\`${SDK}\` is not on npm. The shell hands it to the app as it loads, and \`src/shell.d.ts\` declares its types.
`;
