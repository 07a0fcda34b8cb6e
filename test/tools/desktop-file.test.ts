import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { preview } from '../../server/src/features/preview/preview';
import { holds } from '../fuzz/budget';
import { checked } from '../support/engine';
import { int, vary } from '../support/packages';
import { scratch } from '../support/scratch';

const rarely = (usual, ...odd) =>
  fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...odd));

const fields = fc.record({
  '/install_path': rarely(
    ['/opt/pad', '/opt/c++pad', '/opt/päd@1,2=3'],
    ...[...'()<>|&;*?#\'"`$%~'].map((char) => `/opt/pad${char}`),
  ),
  '/desktop/icon': rarely(
    ['pad', '/opt/pad.png', 'packaged.png', 'org.example.Pad', 'pad.jpg'],
    'pad.png',
    'pad.svg',
    'pad.xpm',
    'icons/pad',
    '/opt/',
  ),
  '/desktop/categories': fc.uniqueArray(
    rarely(
      ['Utility', 'AudioVideo', 'X-Pad', 'Player'],
      'Audio',
      'Video',
      'TrayIcon',
      'Applet',
      'Shell',
      'Screensaver',
    ),
    { maxLength: 2 },
  ),
  '/desktop/mime_types': fc.uniqueArray(
    rarely(
      ['image/png', 'image/*', 'x-scheme-handler/pad', 'inode/directory', 'text/a;text/b', 'application/vnd.a+json'],
      'png',
      'a/b',
      'Text/plain',
      'text/',
      'text/a b',
      'text/a/b',
      'text/a,b',
    ),
    { maxLength: 2 },
  ),
});

test('there is a finding exactly where desktop-file-validate has an error for the previewed entry', () => {
  const folder = scratch();
  const verdicts = new Set();
  const property = fc.property(fields, (each) => {
    const { context, findings } = checked(
      vary(int, { ...each, '/service': false }, { 'payload/share/icons/packaged.png': '' }),
    );
    const { lines } = preview(context, findings)
      .sections.flatMap(({ blocks }) => blocks)
      .find(({ kind }) => kind === 'file');
    writeFileSync(join(folder, 'a.desktop'), lines.map(({ label }) => `${label}\n`).join(''));
    const { stdout, error } = spawnSync('desktop-file-validate', ['a.desktop'], { cwd: folder, encoding: 'utf8' });
    expect(error).toBeUndefined();
    expect(findings.length > 0, stdout).toBe(stdout.includes('error:'));
    verdicts.add(findings.length > 0);
  });
  holds(400, property);
  expect(verdicts.size).toBe(2);
});
