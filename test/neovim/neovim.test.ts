import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { needProgram, run } from '../../scripts/programs';
import { app, archbase, filesIn, retyped, textOf, vary, weft } from '../support/packages';
import { environmentWithWaybill } from '../support/program-on-path';
import { scratch } from '../support/scratch';
import { source } from '../support/source';

const NEOVIM = needProgram('nvim', 'neovim');
const [CURRENT, OLDER] = Array.from(
  readFileSync('docs/editors.md', 'utf8').matchAll(/```lua\n([^]*?)```/g),
  (match) => match[1],
);
const SETUP = /^NVIM v0\.(?:\d|10)\./.test(run(NEOVIM, ['--version'])) ? OLDER : CURRENT;

test.each([
  [vary(app, { '/folder_name': 'chat' }), app, 'reserved-name'],
  [
    vary(archbase, {}, source("useSettingValue('reading.keepDay');")),
    vary(archbase, {}, source("useSettingValue('reading.keepDays');")),
    'unknown-setting',
    'src/App.tsx',
  ],
  // A letter of two UTF-16 units stands before the fault, so that Neovim's bytes and the protocol's units differ.
  [
    retyped(weft, '["fs:rw:app-data", ', '["net:fetch:𠮷.example.org", "fs:rw:appdata", '),
    retyped(weft, '["fs', '["net:fetch:𠮷.example.org", "fs'),
    'unknown-permission',
  ],
])(
  "with the manual's set-up, Neovim gets a diagnostic and applies its fix: %#",
  (faulty, clean, rule, script = undefined) => {
    const folder = scratch({
      ...filesIn('app', faulty),
      'init.lua': SETUP,
      'waybill.config.json': '{ "rules": { "later-host": "off" } }',
    });
    const file = join(folder, 'app', script ?? faulty.format.fileName);

    const output = run(
      NEOVIM,
      ['--headless', '-n', '-u', 'init.lua', file, '-S', resolve('test/neovim/apply-fix.lua')],
      folder,
      environmentWithWaybill(folder),
    );
    expect(output).toBe(`waybill ${rule}`);
    expect(readFileSync(file, 'utf8')).toBe(script ? `${clean.files[script]}\n` : textOf(clean));
  },
);
