import type { Choice, TextSchema } from '../core/meaning';
import { licenseIds } from '../libraries/spdx-ids';
import { isLicense } from '../rules/license';
import { choicesOf, text } from './basic';
import { LICENSES } from './foreign-values';

const COMMON = choicesOf({
  MIT: 'Short and permissive: keep the notice, and do anything else.',
  'Apache-2.0': 'Permissive, with a patent grant.',
  'BSD-3-Clause': "Permissive. The author's name may not be used to promote.",
  'MPL-2.0': 'Changes to the licensed files must stay open.',
  'GPL-3.0-or-later': 'The whole derived work must stay open.',
  UNLICENSED: 'No licence is granted to anyone.',
  Proprietary: 'Closed source, under terms of your own.',
});

const choices = (): Choice[] => [
  ...COMMON,
  ...licenseIds.map((value) => ({ value, doc: 'An id from the SPDX licence list.' })),
];

export const license = (): TextSchema =>
  text('The terms of use, as an SPDX expression such as `MIT` or `MIT OR Apache-2.0`.', [isLicense], {
    choices,
    isExpression: true,
    ...LICENSES,
    sample: 'MIT',
  });
