import { camelCase, titleCase } from '../../base/names';
import { basename } from '../../base/paths';
import type { Starter } from '../../core/format';
import { json } from '../../document/json';
import type { Table } from '../../document/value';
import { BUNDLED_APPS } from './bundled';

export function componentSource(path: string): string {
  if (!/\.[jt]sx?$/.test(path)) return '';
  const name = titleCase(basename(path).replace(/\.\w+$/, '')).replace(/^\d+| /g, '') || 'App';
  return `export default function ${name}() {\n  return null;\n}\n`;
}

const PORT = 3010;

const project = (slug: string): Table => ({
  name: slug,
  private: true,
  scripts: { dev: 'rspack serve', build: 'rspack build' },
  dependencies: { react: '^19.0.0', 'react-dom': '^19.0.0' },
  devDependencies: {
    '@module-federation/enhanced': '^2.9.0',
    '@rspack/cli': '^2.3.0',
    '@rspack/core': '^2.3.0',
    '@rspack/dev-server': '^2.2.0',
  },
});

const BUNDLER_CONFIG = `import { readFileSync } from 'node:fs';
import { ModuleFederationPlugin } from '@module-federation/enhanced/rspack';

// The shell goes by what is built, so the build takes these from the manifest.
const { name, exposes } = JSON.parse(readFileSync(new URL('manifest.json', import.meta.url), 'utf8'));
const shared = { react: { singleton: true }, 'react-dom': { singleton: true } };
const jsc = { parser: { syntax: 'typescript', tsx: true }, transform: { react: { runtime: 'automatic' } } };

export default {
  entry: {},
  output: { publicPath: 'auto', uniqueName: name },
  resolve: { extensions: ['.tsx', '.ts', '.jsx', '.js'] },
  module: { rules: [{ test: /\\.[jt]sx?$/, exclude: /node_modules/, loader: 'builtin:swc-loader', options: { jsc } }] },
  plugins: [new ModuleFederationPlugin({ name, exposes, shared, dts: false })],
  // The shell loads the app from another origin.
  devServer: { host: 'localhost', port: ${PORT}, headers: { 'Access-Control-Allow-Origin': '*' } },
};
`;

const BUILDING = `# Building

\`\`\`sh
npm install
npm run dev     # serves mf-manifest.json on port ${PORT}, where "remoteEntry" points
npm run build   # writes it to dist/
\`\`\`

The shell does not read \`manifest.json\` by itself yet. Copy its content into the shell's \`knownManifests.ts\`, or into the
marketplace's \`registry.json\`. Before you publish, set \`remoteEntry\` to the full URL of the built \`mf-manifest.json\`: a
relative one resolves against the shell's address.

\`@archbase/workspace-sdk\` is not on npm. To use it, add this app to a checkout of the shell's repository.
`;

export const starter: Starter = {
  nextStep: 'BUILDING.md says how to build it and get it into the shell.',
  create: (slug) => ({
    manifest: {
      id: `org.example.${slug}`,
      name: camelCase(BUNDLED_APPS.has(slug) ? `${slug} app` : slug),
      version: '0.1.0',
      entrypoint: './src/App.tsx',
      remoteEntry: `http://localhost:${PORT}/mf-manifest.json`,
      displayName: titleCase(slug),
      window: { defaultWidth: 640, defaultHeight: 480 },
      exposes: { './App': './src/App.tsx' },
    },
    files: {
      'src/App.tsx': `export default function App() {\n  return <h1>${titleCase(slug)}</h1>;\n}\n`,
      'package.json': json.print(project(slug)),
      'rspack.config.mjs': BUNDLER_CONFIG,
      'BUILDING.md': BUILDING,
      '.gitignore': 'node_modules/\ndist/\n',
    },
  }),
};
