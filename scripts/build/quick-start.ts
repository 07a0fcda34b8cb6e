import type { Plugin } from 'esbuild';

const PROTOCOL = 'vscode-languageserver';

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

    // The library loads these for transports and helpers that a server on standard input does not use.
    build.onResolve({ filter: /^(?:crypto|child_process)$/ }, ({ path, importer }) =>
      /[\\/]vscode-languageserver[\\/]/.test(importer) ? { path, namespace: 'on-use' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'on-use' }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require('node:${path}')[name] });`,
    }));
  },
};
