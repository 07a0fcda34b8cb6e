// Runs those of the editor suite's tests that need no disk in VS Code for the Web.
import { installWeb } from './editor/web';
import { runVitest } from './programs';

installWeb();
runVitest(['--project', 'editor', 'everywhere', ...process.argv.slice(2)], { WAYBILL_EDITOR: 'web' });
