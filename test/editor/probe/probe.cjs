// Another extension. It writes down what Waybill's commands return, and shows the folder as a read-only virtual one.
const { writeFileSync } = require('node:fs');
const { commands, Disposable, EventEmitter, FileSystemError, Uri, workspace } = require('vscode');

const onDisk = ({ path }) => Uri.file(path);

const refuse = (uri) => Promise.reject(FileSystemError.NoPermissions(uri));

const mirror = {
  createDirectory: refuse,
  writeFile: refuse,
  delete: refuse,
  rename: refuse,
  onDidChangeFile: new EventEmitter().event,
  watch: () => new Disposable(() => undefined),
  stat: (uri) => workspace.fs.stat(onDisk(uri)),
  readDirectory: (uri) => workspace.fs.readDirectory(onDisk(uri)),
  readFile: (uri) => workspace.fs.readFile(onDisk(uri)),
};

exports.activate = () => {
  workspace.registerFileSystemProvider('mirror', mirror, { isReadonly: true, isCaseSensitive: true });
  commands.registerCommand('probe.mirror', () =>
    commands.executeCommand('vscode.openFolder', workspace.workspaceFolders[0].uri.with({ scheme: 'mirror' })),
  );
  commands.registerCommand('probe.results', async () => {
    const { uri } = workspace.workspaceFolders[0];
    const one = await commands.executeCommand('waybill.validatePackage', Uri.joinPath(uri, 'mistakes/int-home-folder'));
    const all = await commands.executeCommand('waybill.validateWorkspace');
    writeFileSync(Uri.joinPath(uri, 'results.json').fsPath, JSON.stringify({ one, all }));
  });
};
