import { expect, test } from 'vitest';
import { changedComponent, importing } from '../../support/components';
import { checkAll, checked, fixed, labels, ruleSnapshots } from '../../support/engine';
import { filesIn, vary, weft } from '../../support/packages';

const EVERY_TYPE = [
  '(record (field "a" u8))',
  '(variant (case "a" u8) (case "b"))',
  '(list string)',
  '(tuple u8 char)',
  '(flags "a")',
  '(enum "a")',
  '(option f32)',
  '(result u8 (error string))',
]
  .map((type, index) => `(type $t${index} ${type}) (export "t${index}" (type (eq $t${index})))`)
  .join(' ');

const withModule = (bytes, fields) => vary(weft, fields, { 'app.wasm': bytes });
const starter = weft.files['app.wasm'];

const FAULTY = [
  [Buffer.from('0061736d01000000', 'hex'), /core module/],
  [starter.subarray(0, 6), /cut short/],
  [starter.subarray(0, -1), /cut short/],
  [await changedComponent('wasi:cli/run@0.2.0', 'wasi:cli/run@0.3.0'), /does not export wasi:cli\/run/],
  [await importing('wasi:http/types@0.2.0'), /"wasi:http\/types@0.2.0", which the runtime lacks/],
  [await importing('wasi:clocks/timezone@0.2.0'), /runtime lacks/],
  [await importing('a:b/c@1.0.0', '(export "r" (type (sub resource)))'), /runtime lacks/],
  [await importing('weft:app/ipc'), /runtime lacks/],
  [await importing('wasi:io/error@0.2.0-rc-2023-11-10'), /runtime lacks/],
  [await changedComponent('notify', 'ipc'), /never signal/],
];

ruleSnapshots(
  'component',
  FAULTY.map(([bytes, says]) => [says.source, withModule(bytes)]),
);

ruleSnapshots('permission-missing', [
  ['fetch', withModule(await importing('weft:app/fetch@0.1.0'), { '/package/capabilities': [] })],
]);

test.each(FAULTY)('component fires: %#', (bytes, says) => {
  expect(checked(withModule(bytes)).findings).toMatchObject([
    { rule: { id: 'component' }, pointer: '/runtime/module', message: expect.stringMatching(says) },
  ]);
});

test.each([
  [await changedComponent('weft:app/notify@0.1.0', 'wasi:cli/stdout@0.2.6')],
  [await importing('wasi:sockets/tcp@0.2.3')],
  [await importing('a:b/c@1.0.0', EVERY_TYPE)],
  [Buffer.from('0061736d0e000100', 'hex')],
  [Buffer.from('0061736d0d0001000a020107', 'hex')],
])('component passes: %#', (bytes) => expect(labels(withModule(bytes))).toEqual([]));

test.each([
  ['weft:app/fetch@0.1.0', 'net:fetch:example.org', 'net:fetch:*'],
  ['weft:app/notifications@0.1.2', 'sys:notifications', 'sys:notifications'],
  ['weft:app/clipboard@0.1.0', 'sys:clipboard:write', 'sys:clipboard:read'],
])('%s needs a capability', async (name, added, enough) => {
  const asking = async (capabilities) => withModule(await importing(name), { '/package/capabilities': capabilities });
  expect(labels(await asking(undefined))).toEqual(['permission-missing /package/capabilities']);
  expect(fixed(await asking([]))).toContain(`capabilities = ["${added}"]`);
  expect(labels(await asking([enough]))).toEqual([]);
});

test('of a large module, only the headers of the other sections are read', () => {
  const padding = Buffer.concat([Buffer.from([0, 0x80, 0x80, 0x80, 0x04]), Buffer.alloc(8 << 20)]);
  const { results, disk } = checkAll(
    filesIn('/w/a', withModule(Buffer.concat([starter.subarray(0, 8), padding, starter.subarray(8)]))),
  );
  const read = disk.calls
    .filter(([call, path]) => call === 'read' && path.endsWith('.wasm'))
    .reduce((sum, [, , bytes]) => sum + bytes, 0);
  expect([results[0].findings, read < 100_000]).toEqual([[], true]);
});

test('wasi:filesystem calls for no capability', async () => {
  expect(
    labels(withModule(await importing('wasi:filesystem/preopens@0.2.0'), { '/package/capabilities': [] })),
  ).toEqual([]);
});
