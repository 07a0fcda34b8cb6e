import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { expect, test } from 'vitest';

test('every link in the packaged extension leads to a page that it ships', async () => {
  const shipped = await listFiles({ packageManager: PackageManager.None });
  const pages = shipped.filter((path) => path.endsWith('.md') && path !== 'README.md');
  const targets = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, link]) =>
      posix.join(posix.dirname(page), link),
    ),
  );
  expect(targets).toContain('docs/packing.md');
  expect(targets.filter((path) => !shipped.includes(path))).toEqual([]);
});

test('the Marketplace page names every command that has a title, but for the restart', () => {
  const { commands } = JSON.parse(readFileSync('package.json', 'utf8')).contributes;
  const page = readFileSync('client/details.md', 'utf8');
  const absent = commands.map(({ title }) => title.replace('…', '')).filter((title) => !page.includes(title));
  expect(absent).toEqual(['Restart Server']);
});
