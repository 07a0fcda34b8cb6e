import { expect, test } from 'vitest';
import { fixed, ruleCases, values } from '../../support/engine';
import { int, textOf, vary } from '../../support/packages';

ruleCases('unexpanded-variable', {
  fires: values(int, '/install_path', ['/home/$USER', '/${HOME}/a', '/opt/~/a', '/home/$(whoami)/a', '/opt/{{name}}']),
  passes: values(int, '/install_path', ['/opt/a~1', '/opt/a$'], { '/desktop': undefined }),
});

test("the package's name is written out", () => {
  expect(fixed(vary(int, { '/install_path': '/opt/${PKG_NAME}' }))).toBe(textOf(int));
});
