import { ruleCases, values } from '../support/engine';
import { app, extension, int } from '../support/packages';

const HOOK = '/extends/0/hooks/0';

ruleCases('unknown-name', {
  fires: [
    [extension, { [`${HOOK}/icon`]: 'clowd' }],
    [app, { '/translations/pt-BR': {} }],
    [int, { '/desktop/categories/0': 'utility' }],
    [int, { '/architecture': 'arm64' }],
  ],
  passes: [
    ...values(extension, `${HOOK}/icon`, ['3d_rotation', 'rainy']),
    ...values(int, '/desktop/categories/0', ['X-Mine', 'TextEditor']),
    [int, { '/architecture': 'ppc64le' }],
  ],
});
