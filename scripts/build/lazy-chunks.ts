import { relative, resolve } from 'node:path';
import * as esbuild from 'esbuild';

/** The chunk of `server/src/cli/start.lazy.ts` is `cli-start`. */
export const chunkName = (path: string): string =>
  relative('.', path)
    .replaceAll('\\', '/')
    .replace(/^(?:server|client)\/src\/(?:libraries\/)?|\.lazy\.ts$/g, '')
    .replaceAll('/', '-');

/** It is bundled for this, so that `export *` counts too. Packages and other lazy modules are not looked into. */
async function exportsOf(path: string): Promise<string[]> {
  const { metafile } = await esbuild.build({
    entryPoints: [resolve(path)],
    bundle: true,
    format: 'esm',
    packages: 'external',
    external: ['*.lazy', '*?raw'],
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports);
}

/**
 * A module called `*.lazy.ts` becomes a file of its own, which is loaded when one of its exports is first read.
 * The source keeps plain, typed, synchronous imports. `found` collects the modules that need such a file.
 * Without it, as for a browser, which has no `require`, the module stays in the bundle and is only run that late.
 */
export const lazyChunks = (found?: Set<string>): esbuild.Plugin => ({
  name: 'lazy-chunks',
  setup(build) {
    build.onResolve({ filter: /\.lazy$/ }, ({ path, resolveDir }) => ({
      path: relative('.', resolve(resolveDir, `${path}.ts`)),
      namespace: 'lazy',
    }));
    build.onResolve({ filter: /./, namespace: 'lazy' }, ({ path }) =>
      found ? { path, external: true } : { path: resolve(path) },
    );
    build.onLoad({ filter: /./, namespace: 'lazy' }, async ({ path }) => {
      found?.add(path);
      const file = JSON.stringify(found ? `./${chunkName(path)}.js` : path);
      const getters = (await exportsOf(path)).map(
        (name) => `get ${name}() { return (chunk ??= require(${file})).${name}; }`,
      );
      return { contents: `let chunk; module.exports = { ${getters.join(', ')} };` };
    });
  },
});
