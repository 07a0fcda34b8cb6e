import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { wantsColour } from '../../server/src/cli/terminal';
import { replaceFile } from '../../server/src/node/write';
import { app, archbase, filesIn, int, otherApp, textOf, tlfsuite, vary, weft, withText } from '../support/packages';
import { scratch } from '../support/scratch';
import { source } from '../support/source';
import { waybill } from '../support/terminal';

const holding = (pkg, more = {}) => scratch({ ...filesIn('a', pkg), ...more });
const onPosix = test.skipIf(process.platform === 'win32');

describe('check', () => {
  test('marks the fault under its line, by the width that it has on screen', () => {
    const pkg = withText(
      weft,
      'package = { name = "時計", id = "a.b.c", version = "1" }\nruntime.module = "app.wasm"\nui.entry = "ui/index.html"',
    );
    expect(waybill(holding(pkg), 'check')).toEqual({
      code: 1,
      err: '',
      out: `a/wapp.toml:1:50: error: "1" is not a version in the form MAJOR.MINOR.PATCH, so it breaks the specification. Try "1.0.0". [semver]
   1 | package = { name = "時計", id = "a.b.c", version = "1" }
     | ${' '.repeat(51)}^^^

Checked 1 manifest: 1 error.
Waybill can mend up to 1 with --fix.
`,
    });
  });

  test('reports as JSON with clean files, host codes and related places', () => {
    const folder = holding(tlfsuite, {
      ...filesIn('b', vary(tlfsuite, { '/scheme': null })),
      ...filesIn('c', weft),
      'd/manifest.json': '{"name": "x"}',
    });
    const { files } = JSON.parse(waybill(folder, 'check', '--format', 'json').out);
    expect(files.map(({ path, flavour }) => `${path} ${flavour}`)).toEqual([
      'a/tlfsuite.json tlfsuite',
      'b/tlfsuite.json tlfsuite',
      'c/wapp.toml weft',
    ]);
    expect(files[0].findings).toMatchObject([
      {
        rule: 'duplicate-package',
        severity: 'warning',
        pointer: '/id',
        hostCode: 'DUPLICATE_APP_ID',
        related: [{ path: 'b/tlfsuite.json' }],
        range: { start: { line: 1, character: 8 } },
      },
    ]);
  });

  test('reports as SARIF and as annotations, with paths escaped for each', () => {
    const folder = scratch(filesIn('a, #1%', vary(int, { '/license': '100%\n::x' })));
    const [{ results, tool }] = JSON.parse(waybill(folder, 'check', '--format', 'sarif').out).runs;
    expect([
      tool.driver.rules[results[0].ruleIndex].id,
      results[0].locations[0].physicalLocation.artifactLocation.uri,
    ]).toEqual(['license', 'a%2C%20%231%25/manifest.json']);
    expect(waybill(folder, 'check', '--format', 'github').out).toMatch(
      /^::warning file=a%2C #1%25\/manifest\.json,line=\d+,.*title=license::"100%25\\n::x".*\nChecked/,
    );
  });

  test('masks a private key on the line of another finding', () => {
    const { data } = vary(app, { '/author/npub': `nsec1${'q'.repeat(58)}`, '/license': 'x' });
    const { out } = waybill(holding(withText(app, JSON.stringify(data))), 'check');
    expect(out).toMatch(/secret-key[^]*license/);
    expect(out).not.toContain('qq');
  });

  test.each([
    [[], 0],
    [['--max-warnings', '1'], 0],
    [['--max-warnings=0'], 1],
  ])('one warning with %j exits with %i', (args, code) => {
    expect(waybill(holding(vary(int, { '/license': 'x' })), 'check', ...args).code).toBe(code);
  });

  test('says when there is nothing, and when a named file is not ours', () => {
    const folder = scratch({ 'manifest.json': '{"name": "x"}', 'draft.json': '{}' });
    expect(waybill(folder, 'check')).toEqual({ code: 0, out: 'No manifests found.\n', err: '' });
    expect(waybill(folder, 'check', 'manifest.json', '--format', 'json')).toMatchObject({
      code: 0,
      out: '{\n  "files": []\n}\n',
      err: expect.stringContaining('is not a Waybill manifest'),
    });
    expect(waybill(folder, 'check', 'draft.json', '--flavour', 'tlfsuite').out).toContain('"actions" is missing');
  });

  test("knows the commands of the current folder's other apps when it checks one", () => {
    const folder = holding(
      otherApp('user', { '/activationEvents': ['onCommand:reading.add'] }),
      filesIn('b', vary(archbase, { '/version': 'x' })),
    );
    expect(waybill(folder, 'check', 'a').out).toBe('Checked 1 manifest: no problems.\n');
  });

  test('compares a package with those that are read after it', () => {
    const needing = (id, other) => otherApp(id, { '/dependencies': { [other]: '*' } });
    const folder = scratch({
      ...filesIn('a', needing('a', 'b')),
      ...filesIn('b', needing('b', 'c')),
      ...filesIn('c', needing('c', 'a')),
    });
    expect(waybill(folder, 'check').out.match(/\[[a-z-]+\]$/gm)).toEqual(Array(3).fill('[dependency-cycle]'));
  });

  onPosix('does not wait on a pipe or go round a loop', () => {
    const folder = holding(weft);
    execFileSync('mkfifo', [join(folder, 'wapp.toml'), join(folder, '.gitignore')]);
    symlinkSync('manifest.json', join(folder, 'manifest.json'));
    expect(waybill(folder, 'check')).toMatchObject({ code: 0, out: 'Checked 1 manifest: no problems.\n' });
    expect(waybill(folder, 'check', 'wapp.toml').err).toBe('waybill: wapp.toml is not a regular file.\n');
    expect(waybill(folder, 'check', 'manifest.json').err).toBe('waybill: manifest.json is a loop of links.\n');
  });
});

describe('--fix', () => {
  const sloppy = (pkg) => textOf(pkg).replace('"\n}', '",\n}');
  const fixedBytes = (pkg, bytes) => {
    const folder = holding(withText(pkg, bytes));
    return { ...waybill(folder, 'check', '--fix'), bytes: readFileSync(join(folder, 'a', pkg.format.fileName)) };
  };

  test('saves UTF-16 and a refused BOM as plain UTF-8', () => {
    for (const bytes of [Buffer.from(sloppy(int), 'utf16le'), `\uFEFF${sloppy(int)}`]) {
      expect(fixedBytes(int, bytes)).toMatchObject({
        code: 0,
        bytes: Buffer.from(textOf(int)),
        out: 'Checked 1 manifest: no problems. Fixed 2 problems.\n',
      });
    }
  });

  test('keeps a BOM that the host accepts', () => {
    expect(String(fixedBytes(weft, `\uFEFF${textOf(weft).replace('0.9.1', 'v0.9.1')}`).bytes)).toBe(
      `\uFEFF${textOf(weft)}`,
    );
  });

  test('never writes back a guess', () => {
    const bytes = Buffer.from(sloppy(vary(int, { '/description': 'Café' })), 'latin1');
    expect(fixedBytes(int, bytes)).toMatchObject({
      code: 1,
      bytes,
      err: expect.stringContaining('is not valid UTF-8'),
    });
  });

  onPosix.each([
    ['symbolic', symlinkSync],
    ['hard', linkSync],
  ])('keeps the mode and a %s link', (kind, makeLink) => {
    const folder = scratch({ ...int.files, 'source.json': sloppy(int) });
    const [source, manifest] = [join(folder, 'source.json'), join(folder, 'manifest.json')];
    chmodSync(source, 0o664);
    makeLink(source, manifest);
    const before = readdirSync(folder);
    waybill(folder, 'check', '--fix');
    expect([
      readFileSync(source, 'utf8'),
      statSync(source).mode & 0o777,
      lstatSync(manifest).isSymbolicLink(),
      readdirSync(folder),
    ]).toEqual([textOf(int), 0o664, kind === 'symbolic', before]);
  });

  test('leaves a file alone that has changed meanwhile', () => {
    const path = join(scratch({ file: 'theirs' }), 'file');
    expect(() => replaceFile(path, Buffer.from('as read'), 'ours')).toThrow(/has changed/);
    expect(readFileSync(path, 'utf8')).toBe('theirs');
  });
});

test('init writes a clean package, keeps what is there, and writes over no manifest', () => {
  const folder = scratch();
  expect(waybill(folder, 'init', 'geogram', 'moon', '--kind', 'extension').out).toBe(
    'Created a new Geogram extension:\n  moon/main.js\n  moon/geogram.d.ts\n  moon/jsconfig.json\n  moon/manifest.json\n',
  );
  expect(waybill(folder, 'check').out).toBe('Checked 1 manifest: no problems.\n');
  writeFileSync(join(folder, 'main.js'), 'mine');
  expect(waybill(folder, 'init', 'geogram').out).toContain(
    '  manifest.json\nKept what was already there:\n  main.js\n',
  );
  expect(readFileSync(join(folder, 'main.js'), 'utf8')).toBe('mine');
  expect(waybill(folder, 'init', 'int')).toMatchObject({ code: 2, err: 'waybill: manifest.json already exists.\n' });
  expect(waybill(folder, 'init', 'int', 'main.js').err).toBe('waybill: main.js is a file, not a folder.\n');
  expect(readdirSync(folder)).toEqual(['geogram.d.ts', 'jsconfig.json', 'main.js', 'manifest.json', 'moon']);
});

test('init does not declare a setting that another package in the current folder declares', () => {
  const other = vary(archbase, { '/contributes/settings/0/key': 'tide.hours' });
  const folder = holding(other, { 'b/src/App.tsx': source("useSettingValue('tide.hours');")['src/App.tsx'] });
  expect(waybill(folder, 'init', 'archbase', 'b').out).toContain('Checked 1 manifest: no problems.');
  expect(readFileSync(join(folder, 'b/manifest.json'), 'utf8')).not.toContain('tide.hours');
});

test('preview takes a folder, and gives relative paths', () => {
  expect(
    JSON.parse(waybill(holding(weft), 'preview', 'a', '--format', 'json').out).sections[0].blocks[0].title.source.path,
  ).toBe('a/wapp.toml');
});

test.each([
  ['check', 'text'],
  ['check', 'json'],
  ['check', 'sarif'],
  ['check', 'github'],
  ['preview', 'text'],
  ['preview', 'json'],
  ['preview', 'html'],
])("%s as %s passes none of a manifest's control characters to the terminal", (command, format) => {
  const { out } = waybill(
    holding(vary(tlfsuite, { '/id': 'before\x1b[2J\x9b2J\rafter' })),
    command,
    'a',
    '--format',
    format,
  );
  expect(out).toMatch(/before.+after/);
  expect(out.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

test('schema prints what the package ships', () => {
  expect(JSON.parse(waybill('/', 'schema', 'weft').out)).toEqual(
    JSON.parse(readFileSync('schemas/weft.schema.json', 'utf8')),
  );
});

test.each([
  [[], /Name a command/],
  [['prevew'], /Did you mean "preview"/],
  [['check', '--flavor', 'int'], /Did you mean "--flavour"/],
  [['check', '--format'], /--format needs a value/],
  [['check', '--fix=yes'], /takes no value/],
  [['check', '--format', 'xml'], /"text", "json", "sarif", "github" or "gitlab"/],
  [['check', '--max-warnings', 'few'], /whole number/],
  [['check', 'gone'], /gone does not exist/],
  [['preview', '.'], /holds no manifest/],
  [['schema', 'int', 'weft'], /one argument too many/],
  [['lsp'], /--stdio/],
])('wrong use is one line and exit code 2: %j', (args, says) => {
  const { code, out, err } = waybill(scratch(), ...args);
  expect([code, out, err.split('\n').length]).toEqual([2, '', 2]);
  expect(err).toMatch(says);
});

test('--help and --version', () => {
  expect(waybill('/', '--help').out).toMatch(/waybill check[^]*waybill lsp --stdio/);
  expect(waybill('/', 'init', '-h').out).not.toContain('waybill check');
  expect(waybill('/', '--version').out).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('colour is for a terminal without NO_COLOR', () => {
  expect([
    wantsColour({}, true),
    wantsColour({}, false),
    wantsColour({ NO_COLOR: '1' }, true),
    wantsColour({ FORCE_COLOR: '1' }, false),
  ]).toEqual([true, false, false, true]);
});

test.each([[[]], [['onCommand:nobody.has']]])(
  'a package meets its twin in the current folder, with the events %j',
  (events) => {
    const folder = holding(otherApp('twin', { '/activationEvents': events }), filesIn('b', otherApp('twin')));
    expect(waybill(folder, 'check', 'a').out.match(/\[duplicate-package\]/g)).toHaveLength(1);
  },
);

test("types prints a host's declarations, and names the flavours that have some", () => {
  expect(waybill('/', 'types', 'geogram')).toMatchObject({
    code: 0,
    out: expect.stringContaining('declare const geogram'),
  });
  expect(waybill('/', 'types', 'weft')).toMatchObject({
    code: 2,
    err: expect.stringMatching(/"archbase" or "geogram"/),
  });
});
