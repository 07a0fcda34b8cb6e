import { titleCase } from '../../base/names';
import type { Starter } from '../../core/format';
import { json } from '../../document/json';
import type { Table } from '../../document/value';
import { DECLARATIONS } from './code/declarations';
import { CORE_APPS, SYSTEM_FOLDERS } from './host';

const base = (kind: string, slug: string): Table => ({
  kind,
  id: `org.example.${slug}`,
  name: titleCase(slug),
  description: `The ${titleCase(slug)} ${kind}`,
  version: '0.1.0',
  folder_name: [...CORE_APPS, ...SYSTEM_FOLDERS].includes(slug) ? `${slug}-${kind}` : slug,
  repository: `https://example.org/${slug}.git`,
  entry_points: { gui: 'main.js' },
  platforms: ['desktop', 'mobile'],
  permissions: [],
});

const view = (name: string, slug: string): string =>
  `/** @returns {Geogram.Widget} */\nexport function ${name}() {\n  return { type: 'Column', children: [{ type: 'Text', text: '${titleCase(slug)}' }] };\n}\n`;

const TYPES = {
  'geogram.d.ts': DECLARATIONS,
  'jsconfig.json': json.print({
    compilerOptions: { target: 'ES2022', module: 'ESNext', moduleResolution: 'bundler', checkJs: true, strict: false },
  }),
};

export const app: Starter = {
  variant: 'app',
  create: (slug) => ({ manifest: base('app', slug), files: { 'main.js': view('render', slug), ...TYPES } }),
};

export const extension: Starter = {
  variant: 'extension',
  create: (slug) => ({
    manifest: {
      ...base('extension', slug),
      extends: [
        {
          app: 'tracker',
          hooks: [{ type: 'tab', id: slug, label: titleCase(slug), entry_point: 'main.js', function: 'renderTab' }],
        },
      ],
    },
    files: { 'main.js': `${view('render', slug)}\n${view('renderTab', slug)}`, ...TYPES },
  }),
};
