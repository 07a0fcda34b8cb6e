import { UNREADABLE } from '../../server/src/core/examples';
import { ruleCases } from '../support/engine';
import { app, bundled, int, sourced, weft } from '../support/packages';

ruleCases('unreadable', {
  fires: [
    [app, {}, { 'main.js': UNREADABLE }, '/entry_points/gui'],
    [app, {}, { 'assets/icon.png': UNREADABLE }, '/icon'],
    [sourced, {}, { 'src/articles.ts': UNREADABLE }, '/entrypoint'],
    [int, {}, { 'services/backup-buddy.service': UNREADABLE }, '/service'],
    [bundled, {}, { 'tauri.conf.json': UNREADABLE }, ''],
    [weft, {}, { 'app.wasm': UNREADABLE }, '/runtime/module'],
  ],
  passes: [
    [weft, {}, { 'ui/index.html': UNREADABLE }],
    [app, {}, { 'notes.txt': UNREADABLE }],
  ],
});
