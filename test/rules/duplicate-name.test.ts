import { ruleCases } from '../support/engine';
import { extension, tlfsuite } from '../support/packages';

const chatHook = { app: 'chat', hooks: [extension.data.extends[0].hooks[0]] };

ruleCases('duplicate-name', {
  fires: [
    [extension, { '/extends/1': chatHook }, {}, '/extends/1/hooks/0/id'],
    [tlfsuite, { '/actions/1/args/1/name': 'title' }],
  ],
  passes: [[tlfsuite, { '/actions/0/args': [{ name: 'title', type: 'string' }] }]],
});
