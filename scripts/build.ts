// Bundles the command line, the server, the extension and the preview's script into dist/.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, type BuildOptions, type Plugin, transform } from 'esbuild';
import { chunkName, lazyChunks } from './build/lazy-chunks';
import { thirdPartyNotices } from './build/notices';

const cssAsText: Plugin = {
  name: 'css-as-text',
  setup(bundler) {
    bundler.onResolve({ filter: /\.css\?raw$/ }, ({ path, resolveDir }) => ({
      path: relative('.', join(resolveDir, path.replace('?raw', ''))),
      namespace: 'css',
    }));
    bundler.onLoad({ filter: /./, namespace: 'css' }, async ({ path }) => ({
      contents: (await transform(readFileSync(path), { loader: 'css', minify: true })).code,
      loader: 'text',
    }));
  },
};

const forDebugging = process.argv.includes('--debug');
const chunks = new Set<string>();
const inputs: string[] = [];

async function bundle(entry: string, name: string, options: BuildOptions = {}): Promise<void> {
  const { metafile } = await build({
    entryPoints: [entry],
    outfile: `dist/${name}.js`,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    // The UMD builds of VS Code's libraries load their parts in a way that no bundler can follow.
    mainFields: ['module', 'main'],
    external: ['vscode'],
    minify: !forDebugging,
    sourcemap: forDebugging,
    legalComments: 'none',
    plugins: [lazyChunks(chunks), cssAsText],
    ...options,
    metafile: true,
  });
  inputs.push(...Object.keys(metafile.inputs));
}

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  await bundle('server/src/main.ts', 'waybill', { banner: { js: '#!/usr/bin/env node' } });
  await bundle('client/src/desktop.ts', 'extension');
  const forBrowser: BuildOptions = {
    platform: 'browser',
    target: 'es2022',
    mainFields: ['browser', 'module', 'main'],
    plugins: [lazyChunks(), cssAsText],
  };
  await bundle('client/src/web.ts', 'web-extension', forBrowser);
  await bundle('server/src/worker.ts', 'web-server', { ...forBrowser, format: 'iife' });
  await bundle('client/webview/main.ts', 'webview', { platform: 'browser', format: 'iife', target: 'es2022' });
  // A chunk may name further chunks, which join the set as it is walked.
  for (const chunk of chunks) await bundle(chunk, chunkName(chunk));
  // The library reads this from beside the bundle that holds it.
  copyFileSync('node_modules/@bokuweb/zstd-wasm/dist/common/zstd.wasm', 'dist/zstd.wasm');
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(inputs));
}

void main();
