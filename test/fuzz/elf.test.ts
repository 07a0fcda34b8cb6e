import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readElf } from '../../server/src/formats/int/elf';
import { elf } from '../support/elf';
import { holds } from './budget';

const files = fc.record({ width: fc.constantFrom(32, 64), isLittleEndian: fc.boolean() });
const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff)), { maxLength: 8 });

test('a damaged ELF file is read within its limits, and never throws', () =>
  holds(
    2000,
    fc.property(files, damage, fc.nat(40), (shape, changes, cut) => {
      const whole = elf({ ...shape, needed: ['liba.so', 'libb.so'], runPath: '$ORIGIN:/a' });
      for (const [at, byte] of changes) whole[at % whole.length] = byte;
      const bytes = whole.subarray(0, whole.length - cut);
      let asked = 0;
      const read = readElf((length, from) => {
        asked += length;
        return bytes.subarray(from, from + length);
      });
      expect(asked).toBeLessThan(200_000);
      if (changes.length + cut === 0) {
        expect(read).toMatchObject({ needed: ['liba.so', 'libb.so'], runPath: ['$ORIGIN', '/a'] });
      }
    }),
  ));
