import { ruleCases } from '../../support/engine';
import { app } from '../../support/packages';

const ignoring = (text, files, pointer) => [app, {}, { '.git/HEAD': '', '.gitignore': text, ...files }, pointer];
const IMPORTING = {
  'main.js': "export * from './lib/view.js';",
  'lib/view.js': "import './more.js'; export function render() {}",
  'lib/more.js': '',
};

ruleCases('not-shipped', {
  fires: [ignoring('assets/', {}, '/icon'), ignoring('lib', IMPORTING, '/entry_points/gui')],
  passes: [
    ignoring('*.log'),

    ignoring('assets/', { '.git/HEAD': undefined }),
    ignoring('lib/*', { ...IMPORTING, 'lib/.gitignore': '!*.js' }),
  ],
});
