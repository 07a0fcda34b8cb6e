import { elf } from '../../support/elf';
import { ruleCases } from '../../support/engine';
import { int } from '../../support/packages';

const built = (architecture, program, pointer) => [
  int,
  { '/architecture': architecture },
  { 'payload/bin/backup-buddy': program },
  pointer,
];

ruleCases('architecture-mismatch', {
  fires: [
    built('armv7', elf()),
    built('x86_64', elf({ machine: 3, width: 32 })),
    built('x86_64', elf({ machine: 22, isLittleEndian: false })),
    built('x86_64', 'MZ\0\0', '/entry'),
    built(undefined, Buffer.from('cffaedfe0c000001', 'hex'), '/entry'),
  ],
  passes: [
    built('x86_64', elf()),
    built('armv7l', elf({ machine: 40, width: 32 })),
    built('s390x', elf({ machine: 22, isLittleEndian: false })),
    built(undefined, elf({ machine: 183 })),
    built('aarch64', '#!/bin/sh\n'),
  ],
});
