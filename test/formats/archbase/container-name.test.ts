import { ruleCases, values } from '../../support/engine';
import { archbase as base } from '../../support/packages';

ruleCases('container-name', {
  fires: values(base, '/name', ['reading-list', '2read']),
  passes: [
    [base, { '/name': '$lista_é' }],
    [base, { '/name': 'a b', '/sandbox': { url: 'https://example.org' } }],
  ],
});
