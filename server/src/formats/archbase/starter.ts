import { camelCase, titleCase } from '../../base/names';
import { basename } from '../../base/paths';
import type { Starter } from '../../core/format';
import type { Names } from '../../core/names';
import { json } from '../../document/json';
import type { Table } from '../../document/value';
import { BUNDLED_APPS } from './bundled';
import { SDK } from './code/api';
import { DECLARATIONS } from './code/declarations';
import { FREE_PORT } from './shell';
import { BUILDING, BUNDLER_CONFIG, TSCONFIG } from './starter-files';

export function componentSource(path: string): string {
  if (!/\.[jt]sx?$/.test(path)) return '';
  const name = titleCase(basename(path).replace(/\.\w+$/, '')).replace(/^\d+| /g, '') || 'App';
  return `export default function ${name}() {\n  return null;\n}\n`;
}

const project = (slug: string): Table => ({
  name: slug,
  private: true,
  scripts: { dev: 'rspack serve', check: 'tsc', build: 'rspack build' },
  dependencies: { react: '^19.0.0', 'react-dom': '^19.0.0' },
  devDependencies: {
    '@module-federation/enhanced': '^2.9.0',
    '@rspack/cli': '^2.3.0',
    '@rspack/core': '^2.3.0',
    '@rspack/dev-server': '^2.2.0',
    '@types/react': '^19.0.0',
    typescript: '^6.0.0',
  },
});

const commandOf = (slug: string): string => `${slug}.greet`;

const app = ({ slug, title }: Names): string => `import { useCommand, useWorkspace } from '${SDK}';
import './App.css';

export default function App() {
  const sdk = useWorkspace();

  async function greet() {
    await sdk.permissions.request('notifications');
    sdk.notifications.info('Hello');
  }

  useCommand('${commandOf(slug)}', greet);

  return (
    <main className="${slug}">
      <h1>${title}</h1>
      <button onClick={greet}>Greet</button>
    </main>
  );
}
`;

export const starter: Starter = {
  nextStep: 'BUILDING.md says how to build it and get it into the shell.',
  create: ({ slug, title }) => ({
    manifest: {
      id: `org.example.${slug}`,
      name: camelCase(BUNDLED_APPS.has(slug) ? `${slug} app` : slug),
      version: '0.1.0',
      entrypoint: './src/App.tsx',
      remoteEntry: `http://localhost:${FREE_PORT}/mf-manifest.json`,
      displayName: title,
      window: { defaultWidth: 640, defaultHeight: 480 },
      exposes: { './App': './src/App.tsx' },
      permissions: ['notifications'],
      contributes: { commands: [{ id: commandOf(slug), title: `${title}: Greet` }] },
    },
    files: {
      'src/App.tsx': app({ slug, title }),
      'src/App.css': `.${slug} {\n  padding: 1rem;\n}\n`,
      'src/shell.d.ts': DECLARATIONS,
      'tsconfig.json': json.print(TSCONFIG),
      'package.json': json.print(project(slug)),
      'rspack.config.mjs': BUNDLER_CONFIG,
      'BUILDING.md': BUILDING,
      '.gitignore': 'node_modules/\ndist/\n',
    },
  }),
};
