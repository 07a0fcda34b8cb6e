import { FileType, type QuickPickItem, Uri, window, workspace } from 'vscode';
import { series } from '../../../server/src/base/wording';
import type { CreatedPackage, NewPackage } from '../../../server/src/lsp/protocol';
import { needWritable } from '../files';
import { inertInList, inertInMessage } from '../inert';
import type { Server } from '../server';

async function parentFolder(): Promise<Uri | undefined> {
  const [only, second] = workspace.workspaceFolders ?? [];
  if (second) {
    return (
      await window.showWorkspaceFolderPick({
        placeHolder: 'Which folder should hold the package?',
        ignoreFocusOut: true,
      })
    )?.uri;
  }
  return (
    only?.uri ??
    (
      await window.showOpenDialog({
        canSelectFolders: true,
        canSelectFiles: false,
        openLabel: 'Create the package here',
      })
    )?.[0]
  );
}

async function faultIn(name: string, parent: Uri, fileName: string): Promise<string | undefined> {
  if (name === '' || /(?:^|[/\\])\.\.(?:[/\\]|$)|^[/\\]|:/.test(name)) {
    return 'Enter the name of a folder inside this one.';
  }
  const typeOf = (...path: string[]): Promise<FileType | undefined> =>
    Promise.resolve(workspace.fs.stat(Uri.joinPath(parent, ...path))).then(
      ({ type }) => type,
      () => undefined,
    );
  if ((await typeOf(name)) === FileType.File) return 'A file has that name.';
  return (await typeOf(name, fileName)) === undefined ? undefined : `That folder has a ${fileName} already.`;
}

interface Kind extends QuickPickItem {
  readonly flavour: string;
  readonly starter: number;
  readonly fileName: string;
  /** The folder itself is a project of this kind. */
  readonly isSuggested: boolean;
}

async function pickKind(server: Server, parent: Uri): Promise<Kind | undefined> {
  const flavours = await server.request('waybill/flavours', { folder: parent.toString() });
  const kinds = flavours.flatMap(({ id, summary, fileName, starters, suggestedBy }) =>
    starters.map((label, starter) => ({
      label,
      description: suggestedBy ? inertInList(`${fileName} for this folder, which has ${suggestedBy}`) : fileName,
      detail: summary,
      flavour: id,
      fileName,
      starter,
      isSuggested: suggestedBy !== undefined,
    })),
  );
  return window.showQuickPick(
    kinds.sort((a, b) => Number(b.isSuggested) - Number(a.isSuggested)),
    { title: 'New Package', placeHolder: 'What kind of package?', matchOnDetail: true, ignoreFocusOut: true },
  );
}

async function askFolder({ label, fileName }: Kind, parent: Uri): Promise<Uri | undefined> {
  const name = await window.showInputBox({
    title: `New ${label}`,
    prompt: 'The folder to create, which also names the package. Enter "." to use the folder itself.',
    value: 'my-app',
    ignoreFocusOut: true,
    validateInput: (text) => faultIn(text.trim(), parent, fileName),
  });
  return name === undefined ? undefined : Uri.joinPath(parent, name.trim());
}

/** Asks what the folder does not say. Undefined if the user cancels. */
async function withAnswers(server: Server, title: string, request: NewPackage): Promise<NewPackage | undefined> {
  const questions = await server.request('waybill/questions', request);
  const choices: Record<string, string> = {};
  for (const { field, candidates } of questions.choices) {
    const choice = await window.showQuickPick(
      candidates.map((value) => ({ label: inertInList(value), value })),
      { title, placeHolder: `Which of these is the package's "${field}"?`, ignoreFocusOut: true },
    );
    if (!choice) return undefined;
    choices[field] = choice.value;
  }
  if (!questions.identity) return { ...request, choices };
  const { field, doc, madeUp } = questions.identity;
  const id = await window.showInputBox({
    title,
    prompt: `${field}: ${doc.replaceAll('`', '')}`,
    value: madeUp,
    ignoreFocusOut: true,
    async validateInput(text) {
      const { identity } = await server.request('waybill/questions', { ...request, id: text.trim() });
      return identity?.fault && inertInMessage(identity.fault);
    },
  });
  return id === undefined ? undefined : { ...request, choices, id: id.trim() === madeUp ? undefined : id.trim() };
}

/** The source of each value would not fit into a notification, so a button shows those. */
async function announce(label: string, { kept, found, madeUp, passedOver, nextStep }: CreatedPackage): Promise<void> {
  const isAdopted = found.length > 0;
  const remarks = [
    kept.length > 0 && `Kept what was already there: ${series(kept, 'and')}.`,
    isAdopted && madeUp.length > 0 && `Made up, so look them over: ${series(madeUp, 'and')}.`,
    ...passedOver,
    nextStep,
  ].filter(Boolean);
  if (remarks.length === 0 && !isAdopted) return;
  const message = inertInMessage(`Created a new ${label}. ${remarks.join(' ')}`);
  if (await window.showInformationMessage(message, ...(isAdopted ? ['Show Sources'] : []))) {
    await window.showInformationMessage('Where each value came from', { modal: true, detail: found.join('\n') });
  }
}

/** Gives the new manifest's URI. */
export async function newPackage(server: Server, target: Uri | undefined): Promise<Uri | undefined> {
  const parent = target ?? (await parentFolder());
  const kind = parent && (await pickKind(server, parent));
  if (!parent || !kind) return undefined;
  needWritable(parent, 'no package can be created in it');

  const { label, flavour, starter } = kind;
  const folder = kind.isSuggested ? parent : await askFolder(kind, parent);
  const request =
    folder && (await withAnswers(server, `New ${label}`, { flavour, starter, folder: folder.toString() }));
  if (!request) return undefined;
  const created = await server.request('waybill/create', request);
  const manifest = Uri.parse(created.uri);
  await window.showTextDocument(manifest, { preview: false });
  void announce(label, created);
  return manifest;
}
