import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { filesIn, tlfsuite } from '../support/packages';
import { scratch } from '../support/scratch';
import { withFolderLinks } from '../support/system';
import { waybill } from '../support/terminal';

function linked(files) {
  const folder = scratch(files);
  symlinkSync(join(folder, 'real'), join(folder, 'link'), 'junction');
  return folder;
}

withFolderLinks.each([
  ['real', 'link'],
  ['link/a/tlfsuite.json', '.'],
  ['real/a/tlfsuite.json', 'link/a/tlfsuite.json'],
])('%s and %s are one package', (...paths) => {
  expect(waybill(linked(filesIn('real/a', tlfsuite)), 'check', ...paths).out).toBe(
    'Checked 1 manifest: no problems.\n',
  );
});

withFolderLinks('a package that is named through a link still meets its twin', () => {
  const folder = linked({ ...filesIn('real/a', tlfsuite), ...filesIn('real/b', tlfsuite) });
  expect(waybill(folder, 'check', 'link/a', 'real').out.match(/\[duplicate-package\]/g)).toHaveLength(2);
});
