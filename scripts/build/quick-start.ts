import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

const PROTOCOL = 'vscode-languageserver';
const IN_PROTOCOL = /[\\/]node_modules[\\/]vscode-languageserver[\\/].*\.js$/;
const COPY_EXPORTS = '(from, to) => { for (const name in from) if (!Object.hasOwn(to, name)) to[name] = from[name]; }';

/** Spares the server the work that the protocol library would do at every start and that it never needs. */
export const quickStart: Plugin = {
  name: 'quick-start',
  setup(build) {
    // esbuild copies a CommonJS module's hundreds of exports for each file that imports it. Behind one module, once.
    build.onResolve({ filter: new RegExp(`^${PROTOCOL}$`), namespace: 'file' }, ({ path }) => ({
      path,
      namespace: 'shared',
    }));
    build.onLoad({ filter: /./, namespace: 'shared' }, () => ({
      contents: `export * from '${PROTOCOL}';`,
      resolveDir: '.',
    }));

    // The library passes those exports on through four modules, in each of which TypeScript's helper defines a getter.
    build.onLoad({ filter: IN_PROTOCOL, namespace: 'file' }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace('this && this.__exportStar', COPY_EXPORTS),
    }));

    // The library loads these for transports and helpers that a server on standard input does not use.
    build.onResolve({ filter: /^(?:child_process|crypto|fs|os|path|url)$/ }, ({ path, importer }) =>
      IN_PROTOCOL.test(importer) ? { path, namespace: 'on-use' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'on-use' }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => name === '__esModule' || require('node:${path}')[name] });`,
    }));

    // The JSON parser's messages are never translated, and the build for Node loads what reads translations.
    build.onResolve({ filter: /^@vscode\/l10n$/ }, () => ({
      path: resolve('node_modules/@vscode/l10n/dist/browser.js'),
    }));
  },
};
