import { commands, type Disposable, type ExtensionContext, tasks, Uri } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { MAP_SCHEMA_COMMAND, USE_LF_COMMAND } from '../../server/src/lsp/protocol';
import { bumpVersion } from './commands/bump-version';
import { chooseFlavour } from './commands/choose-flavour';
import { compareWithRelease } from './commands/compare';
import { mapSchemaUrl } from './commands/map-schema-url';
import { newPackage } from './commands/new-package';
import { packPackage } from './commands/pack';
import { useLineFeeds } from './commands/use-line-feeds';
import { validatePackage, validateWorkspace } from './commands/validate';
import { showFailure } from './messages';
import { followMoves } from './moves';
import { Previews } from './preview/previews';
import { SAVE_EDITED_COMMAND, saveEdited } from './saving';
import { Server } from './server';
import { startOnDemand } from './starting';
import { showFlavour } from './status';
import { UndecidedManifests } from './undecided';

// VS Code reports a task's end before its problem matcher has finished.
const MATCHER_DELAY_MS = 500;

let running: Server | undefined;

/** A menu passes the file or folder that it was opened on. A key binding may pass anything. */
function command(id: string, run: (target: Uri | undefined, text: string) => PromiseLike<unknown>): Disposable {
  return commands.registerCommand(id, (argument: unknown) =>
    Promise.resolve(
      run(argument instanceof Uri ? argument : undefined, typeof argument === 'string' ? argument : ''),
    ).catch(showFailure),
  );
}

/** `createClient` starts the server from the extension's `dist` folder. */
export function activateWith(
  { subscriptions, extensionUri, workspaceState }: ExtensionContext,
  createClient: (dist: Uri, undecided: () => readonly string[]) => BaseLanguageClient,
): void {
  const dist = Uri.joinPath(extensionUri, 'dist');
  const undecided = new UndecidedManifests(workspaceState);
  const server = (running = new Server(() => createClient(dist, () => undecided.uris)));
  const previews = new Previews(server, dist);
  const rulesPage = Uri.joinPath(extensionUri, 'docs', 'rules.md');
  subscriptions.push(
    ...showFlavour(server),
    previews.register(),
    startOnDemand(server, showFailure),
    ...followMoves(server, showFailure),
    server.onChecked(({ status }) => status && undecided.note(status)),
    tasks.onDidEndTask(() => setTimeout(() => void server.restoreDiagnostics().catch(showFailure), MATCHER_DELAY_MS)),
    commands.registerCommand(SAVE_EDITED_COMMAND, saveEdited),
    command('waybill.validatePackage', (target) => validatePackage(server, target ?? previews.focused)),
    command('waybill.validateWorkspace', () => validateWorkspace(server)),
    command('waybill.previewContributions', (target) => previews.open(target ?? previews.focused)),
    command('waybill.newPackage', (target) => newPackage(server, target)),
    command('waybill.bumpVersion', (target) => bumpVersion(server, target ?? previews.focused)),
    command('waybill.packPackage', (target) => packPackage(server, target ?? previews.focused)),
    command('waybill.compareWithRelease', (target) => compareWithRelease(server, previews, target ?? previews.focused)),
    command('waybill.chooseFlavour', () => chooseFlavour(server)),
    command('waybill.restartServer', () => server.restart()),
    command('waybill.explainRule', (_, rule) =>
      commands.executeCommand('markdown.showPreview', rulesPage.with({ fragment: rule })),
    ),
    command(MAP_SCHEMA_COMMAND, (_, url) => mapSchemaUrl(url)),
    command(USE_LF_COMMAND, (_, uri) => useLineFeeds(Uri.parse(uri))),
  );
}

export const deactivate = (): Promise<void> | undefined => running?.stop();
