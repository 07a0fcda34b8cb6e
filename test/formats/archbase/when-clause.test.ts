import { ruleCases, values } from '../../support/engine';
import { archbase as base } from '../../support/packages';

const ITEM = '/contributes/menus/application/0';

ruleCases('when-clause', {
  fires: values(base, `${ITEM}/when`, [
    'a || b',
    '(a)',
    'a > 1',
    'a === b',
    'a == "b"',
    'a &&',
    'a & b',
    'a = b',
    '!a == b',
    'a ==',
    'a and b',
    '!!a',
  ]),
  passes: values(base, `${ITEM}/when`, ['', '!a.b', 'a==b&&c!=1.5', 'file == notes/a-b.md']),
});
