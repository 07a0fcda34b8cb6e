import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { lazyChunks } from '../../scripts/build/lazy-chunks';
import { scratch } from '../support/scratch';

test('a lazy module has every export, however it is written', async () => {
  const folder = scratch({
    'main.ts': "import { a, b, c, D, e } from './part.lazy'; export const all = () => [a, b(), c, new D().d, e];",
    'part.lazy.ts':
      "export const a = 1, c = 3; function b() { return 2; } export { b }; export class D { d = 4; } export * from './more';",
    'more.ts': 'export const e = 5;',
  });
  const outfile = join(folder, 'out.cjs');
  await build({
    entryPoints: [join(folder, 'main.ts')],
    outfile,
    bundle: true,
    format: 'cjs',
    plugins: [lazyChunks()],
    logLevel: 'silent',
  });
  expect(createRequire(import.meta.url)(outfile).all()).toEqual([1, 2, 3, 4, 5]);
});
