import { parse, print } from '@bytecodealliance/jco-transpile/wasm-tools';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBinary } from '../../server/src/formats/weft/wasm/component';
import { weft } from '../support/packages';
import { holds } from './budget';

const read = (bytes) => readBinary((length, from) => bytes.subarray(from, from + length), bytes.length);

const DESCRIPTIONS = [
  '(instance)',
  '(func)',
  '(component)',
  '(core module)',
  '(type (sub resource))',
  '(instance (export "import" (func)))',
];
const entry = fc.record({
  name: fc.constantFrom('a', 'wasi:io/b', 'weft:app/c'),
  long: fc.nat(200),
  description: fc.constantFrom(...DESCRIPTIONS),
  isExported: fc.boolean(),
  isNested: fc.boolean(),
});

const sourceOf = (entries) => {
  const parts = entries.map(({ name, long, description, isExported, isNested }, index) => {
    const sort = /[a-z ]+?(?=\)| \()/.exec(description)[0];
    const full = `${sort === 'instance' ? name : 'plain'}${'x'.repeat(long)}${index}`;
    const exported = isExported ? `(export "${full}" (${sort} $i${index}) ${sort === 'func' ? '(func)' : ''})` : '';
    const part = `(import "${full}" ${description.replace(sort, `${sort} $i${index}`)}) ${exported}`;
    return isNested ? `(component ${part})` : part;
  });
  return `(component ${parts.join(' ')})`;
};

test('the reader finds the imports and exports that jco finds', async () => {
  const property = fc.asyncProperty(fc.array(entry, { maxLength: 8 }), async (entries) => {
    const bytes = await parse(sourceOf(entries));
    const printed = await print(bytes);
    const topLevel = (word) =>
      Array.from(printed.matchAll(new RegExp(`^ {2}\\(${word} [^"]*"([^"]*)"`, 'gm')), ([, name]) => name);
    // An instance that holds nothing needs nothing of a host.
    const imports = topLevel('import').filter((name) => entries[/\d+$/.exec(name)[0]].description !== '(instance)');
    expect(read(bytes)).toEqual({ is: 'component', imports, exports: topLevel('export') });
  });
  await holds(100, property);
});

test('the reader ends, without an error, on any damage', () => {
  const starter = weft.files['app.wasm'];
  const damage = fc.array(fc.tuple(fc.nat(starter.length - 1), fc.nat(255)), { maxLength: 4 });
  const property = fc.property(damage, fc.nat(starter.length * 2), (changes, length) => {
    const bytes = Uint8Array.from(starter.subarray(0, length));
    for (const [at, byte] of changes) bytes[at] = byte;
    const { is, exports } = read(bytes);
    expect(['component', 'core module', 'cut short', 'unknown']).toContain(is);
    // Cut between two sections, it is still a component, and must not have gained anything.
    if (changes.length === 0) expect(read(starter).exports).toEqual(expect.arrayContaining(exports ?? []));
  });
  holds(2000, property);
});
