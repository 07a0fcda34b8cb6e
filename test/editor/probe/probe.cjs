// Another extension, which calls Waybill's commands and writes down what they return.
const { writeFileSync } = require('node:fs');
const { commands, Uri, workspace } = require('vscode');

exports.activate = () =>
  commands.registerCommand('probe.results', async () => {
    const { uri } = workspace.workspaceFolders[0];
    const one = await commands.executeCommand('waybill.validatePackage', Uri.joinPath(uri, 'mistakes/int-home-folder'));
    const all = await commands.executeCommand('waybill.validateWorkspace');
    writeFileSync(Uri.joinPath(uri, 'results.json').fsPath, JSON.stringify({ one, all }));
  });
