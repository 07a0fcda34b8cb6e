import { expect, test } from 'vitest';
import { preview } from '../../../server/src/features/preview/preview';
import { renderText } from '../../../server/src/preview/text';
import { checked, fixed, ruleCases } from '../../support/engine';
import { int, vary } from '../../support/packages';

ruleCases('desktop-entry', {
  fires: [
    [int, { '/install_path': '/opt/Backup Buddy' }],
    [int, { '/entry': 'a b' }, { 'payload/bin/a b': '' }],
    ...['/description', '/display_name', '/desktop/icon', '/desktop/keywords/0'].map((pointer) => [
      int,
      { [pointer]: 'a\nb' },
    ]),
  ],
  passes: [
    [int, { '/install_path': '/opt/Backup Buddy', '/description': 'a\nb', '/desktop': null, '/service': false }],
    [int, { '/author': 'a\nb' }],
  ],
});

test.each([
  [{ '/install_path': '/opt/buddy(beta)' }, '"/opt/buddy-beta"'],
  [{ '/desktop/icon': 'buddy.png' }, '"icon": "buddy"'],
  [{ '/desktop/mime_types': ['Image/png'] }, '"image/png"'],
  [{ '/desktop/categories': ['Audio'] }, '"AudioVideo"'],
])('%j is mended', (fields, text) => expect(fixed(vary(int, fields))).toContain(text));

test('the preview has no step for a script that is not there', () => {
  const { context, findings } = checked(vary(int, {}, { 'scripts/install.sh': undefined }));
  expect(renderText(preview(context, findings), String)).not.toContain('Run the post-install');
});
