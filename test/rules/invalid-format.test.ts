import { ruleCases, values } from '../support/engine';
import { app, archbase, int, tlfsuite, weft } from '../support/packages';

ruleCases('invalid-format', {
  fires: [
    ...values(app, '/id', ['one', 'a.1b', 'a-b.c', 'A.b']),
    ...values(app, '/folder_name', ['a', 'a--b', 'a-', '1a', 'a'.repeat(65)]),
    ...values(app, '/repository', ['example.org/a', 'a b']),
    ...values(weft, '/package/id', ['a.b', 'a.b.c-d', 'a.b.c\n']),
    ...values(int, '/install_path', ['opt/a', '$HOME/a']),
    [tlfsuite, { '/actions/1/args/0/name': 'a-b' }],
    [archbase, { '/homepage': 'example.org' }],
  ],
  passes: [
    ...values(app, '/repository', ['ssh://git@example.org/a.git', 'git@example.org:a/b']),
    ...values(int, '/name', ['記録_2', 'हिन्दी'.replace('्', '')], { '/service': false }),
    [tlfsuite, { '/scheme': 'web+a.b-1' }],
    [archbase, { '/author': { name: 'A', email: 'a.b+c@example.org' } }],
  ],
});
