import { ruleCases } from '../support/engine';
import { app, archbase, weft } from '../support/packages';

ruleCases('too-long', {
  fires: [
    [archbase, { '/description': '😀'.repeat(251) }],
    [app, { '/name': '😀'.repeat(65) }],
    [weft, { '/package/name': 'é'.repeat(33) }],
    [app, { '/translations/de/name': 'n'.repeat(65) }],
  ],
  passes: [
    [archbase, { '/description': '😀'.repeat(250) }],
    [app, { '/name': '😀'.repeat(64) }],
    [weft, { '/package/name': 'é'.repeat(32) }],
  ],
});
