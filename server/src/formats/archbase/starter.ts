import { camelCase, titleCase } from '../../base/names';
import { basename } from '../../base/paths';
import type { Starter } from '../../core/format';

export function componentSource(path: string): string {
  if (!/\.[jt]sx?$/.test(path)) return '';
  const name = titleCase(basename(path).replace(/\.\w+$/, '')).replace(/^\d+| /g, '') || 'App';
  return `export default function ${name}() {\n  return null;\n}\n`;
}

export const starter: Starter = {
  create: (slug) => ({
    manifest: {
      id: `org.example.${slug}`,
      name: camelCase(slug),
      version: '0.1.0',
      entrypoint: './src/App.tsx',
      remoteEntry: './dist/remoteEntry.js',
      displayName: titleCase(slug),
      window: { defaultWidth: 640, defaultHeight: 480 },
      exposes: { './App': './src/App.tsx' },
    },
    files: { 'src/App.tsx': `export default function App() {\n  return <h1>${titleCase(slug)}</h1>;\n}\n` },
  }),
};
