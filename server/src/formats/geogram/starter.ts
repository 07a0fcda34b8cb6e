import type { Starter } from '../../core/format';
import type { Names } from '../../core/names';
import { json } from '../../document/json';
import type { Table } from '../../document/value';
import { DECLARATIONS } from './code/declarations';
import { CORE_APPS, SYSTEM_FOLDERS } from './host';

const base = (kind: string, { slug, title }: Names): Table => ({
  kind,
  id: `org.example.${slug}`,
  name: title,
  description: `The ${title} ${kind}`,
  version: '0.1.0',
  folder_name: [...CORE_APPS, ...SYSTEM_FOLDERS].includes(slug) ? `${slug}-${kind}` : slug,
  repository: `https://example.org/${slug}.git`,
  entry_points: { gui: 'main.js' },
  platforms: ['desktop', 'mobile'],
  permissions: [],
});

const view = (name: string, title: string): string =>
  `/** @returns {Geogram.Widget} */\nexport function ${name}() {\n  return { type: 'Column', children: [{ type: 'Text', text: '${title}' }] };\n}\n`;

const TYPES = {
  'geogram.d.ts': DECLARATIONS,
  'jsconfig.json': json.print({
    compilerOptions: { target: 'ES2022', module: 'ESNext', moduleResolution: 'bundler', checkJs: true, strict: false },
  }),
};

export const app: Starter = {
  variant: 'app',
  create: ({ slug, title }) => ({
    manifest: base('app', { slug, title }),
    files: { 'main.js': view('render', title), ...TYPES },
  }),
};

export const extension: Starter = {
  variant: 'extension',
  create: ({ slug, title }) => ({
    manifest: {
      ...base('extension', { slug, title }),
      extends: [
        {
          app: 'tracker',
          hooks: [{ type: 'tab', id: slug, label: title, entry_point: 'main.js', function: 'renderTab' }],
        },
      ],
    },
    files: { 'main.js': `${view('render', title)}\n${view('renderTab', title)}`, ...TYPES },
  }),
};
