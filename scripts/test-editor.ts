// Runs the editor suite on the desktop build of VS Code or, with --code-server, in code-server.
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { codeServerEntry } from './editor/install-code-server';
import { DESKTOP_VERSION } from './editor/launch';
import { runVitest } from './programs';

async function main(args: readonly string[]): Promise<void> {
  const useCodeServer = args.includes('--code-server');
  if (useCodeServer) codeServerEntry();
  else {
    await downloadAndUnzipVSCode(DESKTOP_VERSION).catch((cause: unknown) => {
      throw new Error(
        'VS Code could not be downloaded. Without internet, run "npm run test:editor -- --code-server".',
        { cause },
      );
    });
  }
  runVitest(['--project', 'editor', '--no-file-parallelism', ...args.filter((arg) => arg !== '--code-server')], {
    WAYBILL_EDITOR: useCodeServer ? 'code-server' : 'desktop',
  });
}

void main(process.argv.slice(2));
