import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { formats } from '../../server/src/formats';

function example(folder, flavour) {
  const format = formats.find(({ id }) => id === flavour);
  const root = join('examples', folder);
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name));
  const { [format.fileName]: manifest, ...files } = Object.fromEntries(
    paths.map((path) => [relative(root, path).replaceAll('\\', '/'), readFileSync(path)]),
  );
  const data = JSON.parse(flavour === 'weft' ? JSON.stringify(parseToml(String(manifest))) : manifest);
  return { format, data, files };
}

// The clean examples, as the bases that tests vary.
export const sourced = example('archbase-reading-list', 'archbase');
export const bundled = example('tlfsuite-snippets', 'tlfsuite');
// These two lack the files that repeat the manifest's names, so that a test can change a name on its own.
export const archbase = vary(
  sourced,
  {},
  { 'src/App.tsx': '', 'src/Unread.tsx': '', 'src/articles.ts': undefined, 'rspack.config.mjs': undefined },
);
export const tlfsuite = vary(bundled, {}, { 'tauri.conf.json': undefined });
export const app = example('geogram-bird-log', 'geogram');
export const extension = example('geogram-trail-weather', 'geogram');
export const int = example('int-backup-buddy', 'int');

// The example's component uses nothing, and most tests want some capabilities to vary.
export const weft = vary(example('weft-metronome', 'weft'), {
  '/package/capabilities': ['fs:rw:app-data', 'fs:read:xdg-documents', 'net:fetch:example.org', 'sys:notifications'],
});
export const ALL = [archbase, app, extension, int, tlfsuite, weft];

export function keysOf(pointer) {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/'));
}

/** A copy with fields set by JSON Pointer and files by path. `undefined` removes either. */
export function vary(base, fields = {}, files = {}) {
  const data = structuredClone(base.data);
  for (const [pointer, value] of Object.entries(fields)) {
    const keys = keysOf(pointer);
    const parent = keys.slice(0, -1).reduce((node, key) => (node[key] ??= {}), data);
    if (value === undefined) delete parent[keys.at(-1)];
    else parent[keys.at(-1)] = value;
  }
  return { format: base.format, data, files: { ...base.files, ...files } };
}

export const textOf = (pkg) => pkg.text ?? pkg.format.syntax.print(pkg.data);

export const withText = (pkg, text) => ({ ...pkg, text });

/** Replaces text that must be there. */
export function retyped(pkg, from, to) {
  if (!textOf(pkg).includes(from)) throw new Error(`The manifest has no ${from}`);
  return withText(
    pkg,
    textOf(pkg).replace(from, () => to),
  );
}

/** The package's files by their whole paths. */
export function filesIn(folder, pkg) {
  const files = { ...pkg.files, [pkg.format.fileName]: textOf(pkg) };
  return Object.fromEntries(
    Object.entries(files).flatMap(([name, content]) => (content === undefined ? [] : [[`${folder}/${name}`, content]])),
  );
}

/** The pointer of every value in `data`. */
export function pointersOf(data, prefix = '') {
  if (typeof data !== 'object' || data === null) return [];
  return Object.entries(data).flatMap(([key, value]) => {
    const pointer = `${prefix}/${key.replaceAll('/', '~1')}`;
    return [pointer, ...pointersOf(value, pointer)];
  });
}

/** An Archbase app that has nothing in common with the example. */
export const otherApp = (id, fields = {}, files = {}) =>
  vary(
    archbase,
    {
      '/id': id,
      '/name': id.replace(/\W/g, '_'),
      '/contributes': undefined,
      '/activationEvents': undefined,
      '/dependencies': undefined,
      ...fields,
    },
    { 'src/App.tsx': '', 'src/Unread.tsx': '', ...files },
  );
