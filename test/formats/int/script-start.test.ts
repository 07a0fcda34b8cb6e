import { expect, test } from 'vitest';
import { changedFile, checked, fixed, ruleCases } from '../../support/engine';
import { int, textOf, vary } from '../../support/packages';

const script = (content) => [int, {}, { 'scripts/install.sh': content }, '/post_install'];

ruleCases('script-start', {
  fires: ['', 'echo a\n', '\n#!/bin/sh\n', '#!/bin/sh\r\n', '\uFEFF#!/bin/sh\n', Buffer.from('MZ\0\0')].map(script),
  passes: ['#!/bin/sh', '#!/usr/bin/env bash\necho "\r"\n', Buffer.from('\x7fELF\0\r')].map(script),
});

test.each([
  ['#!/bin/sh\r\necho a\r\n', '#!/bin/sh\necho a\n'],
  ['# Licence\n#!/bin/bash\na=(1)\n', '#!/bin/bash\n# Licence\na=(1)\n'],
  ['[[ -d a ]]\n', '#!/usr/bin/env bash\n[[ -d a ]]\n'],
  ["const fs = require('fs');\n", "#!/usr/bin/env node\nconst fs = require('fs');\n"],
  ['#/bin/bash\n', '#!/bin/bash\n'],
  ['cat <<E\n#!/bin/bash\nE\n', '#!/bin/sh\ncat <<E\n#!/bin/bash\nE\n'],
  ['echo a\r\n', '#!/bin/sh\necho a\n'],
  ['\r\n #!/bin/bash\n', '#!/bin/bash\n'],
])('%j is mended', (before, after) => {
  expect(changedFile(checked(vary(...script(before))).findings[0].fixes()[0])).toBe(after);
});

test('a script that nothing runs is linked, and its fix names it', () => {
  const pkg = vary(int, { '/post_install': undefined });
  expect(checked(pkg).findings).toMatchObject([
    { rule: { id: 'recommended-field' }, related: [{ path: '/w/sample/scripts/install.sh' }] },
  ]);
  expect(fixed(pkg)).toBe(textOf(int));
});
