// Asks TypeScript about the hosts' declaration files, and about the starters and examples that include them.
import { join, resolve as resolvePath } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { namesFrom } from '../../server/src/core/names';
import { starterTitle } from '../../server/src/features/starters';
import * as archbaseApi from '../../server/src/formats/archbase/code/api';
import * as geogramApi from '../../server/src/formats/geogram/code/api';
import { app, extension, sourced } from '../support/packages';

const CONFIGS = { archbase: 'tsconfig.json', geogram: 'jsconfig.json' };

/** The folder lies in the repository, where React's types are installed, and its files only in memory. */
function programOf({ id }, files) {
  const folder = resolvePath('examples/sample');
  const texts = new Map(Object.entries(files).map(([name, text]) => [join(folder, name), String(text)]));
  const paths = [...texts.keys()].filter((path) => /\.(?:tsx?|js)$/.test(path));
  const system = { ...ts.sys, readDirectory: () => paths };
  const { options, errors } = ts.parseJsonConfigFileContent(
    JSON.parse(files[CONFIGS[id]]),
    system,
    folder,
    {},
    CONFIGS[id],
  );
  expect(errors).toEqual([]);
  const host = {
    ...ts.createCompilerHost(options),
    directoryExists: undefined,
    fileExists: (path) => texts.has(path) || ts.sys.fileExists(path),
    getSourceFile: (path, version) => ts.createSourceFile(path, texts.get(path) ?? ts.sys.readFile(path), version),
  };
  const program = ts.createProgram(paths, { ...options, skipLibCheck: false }, host);
  return { program, sources: paths.map((path) => program.getSourceFile(path)) };
}

function errorsIn(format, files) {
  const { program, sources } = programOf(format, files);
  return sources
    .flatMap((source) => [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)])
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

const starterFiles = (format) => format.starters[0].create(namesFrom('sample')).files;

test.each([
  ...[sourced.format, app.format].flatMap((format) =>
    format.starters.map((starter) => [
      `the ${starterTitle(format, starter)} starter`,
      format,
      starter.create(namesFrom('sample')).files,
    ]),
  ),
  ...[sourced, app, extension].map(({ format, files, data }) => [`the example ${data.id}`, format, files]),
])('%s has no type error', (_name, format, files) => {
  expect(errorsIn(format, files)).toEqual([]);
});

test.each([
  ["geogram.ui.showMesage('a');", /'showMesage' does not exist/],
  ["geogram.ui.render({ type: 'Column', children: [{ type: 'Txet' }] });", /"Txet"/],
  ["geogram.ui.showMessage('a', 'fine');", /"fine"/],
  ["geogram.ui.render({ type: 'Row', mainAxisAlignment: 'centre' });", /"centre"/],
  ["geogram.ui.render({ type: 'Button', onPressed: () => 1 });", /not assignable to type 'string'/],
])('in Geogram, %s is an error', (line, message) => {
  expect(errorsIn(app.format, { ...starterFiles(app.format), 'use.js': line })).toEqual([
    expect.stringMatching(message),
  ]);
});

test("an Archbase command's handler may type its arguments, and a wrong method is an error", () => {
  const use = `import { useCommand, useWorkspace } from '@archbase/workspace-sdk';
    useCommand('a.b', async (count: number) => count);
    useWorkspace().storage.getItem('k');`;
  expect(errorsIn(sourced.format, { ...starterFiles(sourced.format), 'src/use.ts': use })).toEqual([
    "Property 'getItem' does not exist on type 'Storage'.",
  ]);
});

describe('the declarations have the members that the rules know, each with its documentation', () => {
  function membersOf(checker, type) {
    const members = checker.getPropertiesOfType(type);
    expect(
      members.filter((each) => each.getDocumentationComment(checker).length === 0).map(({ name }) => name),
    ).toEqual([]);
    return members;
  }

  const servicesIn = (checker, type) =>
    membersOf(checker, type)
      .map((service) => [service.name, checker.getTypeOfSymbol(service)])
      .filter(([, each]) => each.flags & ts.TypeFlags.Object)
      .map(([name, each]) => [name, membersOf(checker, each).map((member) => member.name)]);

  const listed = (services) => Array.from(services, ([name, members]) => [name, [...members]]);

  test('of Archbase', () => {
    const checker = programOf(sourced.format, starterFiles(sourced.format)).program.getTypeChecker();
    const exported = checker.getExportsOfModule(
      checker.getAmbientModules().find(({ name }) => name.includes(archbaseApi.SDK)),
    );
    const sdk = checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'WorkspaceSDK'));
    expect(servicesIn(checker, sdk)).toEqual(listed(archbaseApi.SERVICES));
    const functions = exported.filter(({ flags }) => flags & ts.SymbolFlags.Function);
    expect(functions.map(({ name }) => name).filter((name) => name.startsWith('use'))).toEqual(archbaseApi.HOOKS);
  });

  test('of Geogram', () => {
    const checker = programOf(app.format, starterFiles(app.format)).program.getTypeChecker();
    const global = checker.resolveName('geogram', undefined, ts.SymbolFlags.Variable, false);
    expect(servicesIn(checker, checker.getTypeOfSymbol(global))).toEqual(listed(geogramApi.SERVICES));
  });
});

test('the Geogram types take what plain JavaScript widens', () => {
  const use = `const row = (/** @type {string} */ text) => ({ type: 'Text', text });
    const bar = { type: 'Row', mainAxisAlignment: 'center', children: ['a', 'b'].map(row) };
    let [align, kind] = ['start', 'info'];
    geogram.ui.render(bar);
    geogram.ui.render({ type: 'Column', mainAxisAlignment: align, children: [bar, kind && row('c')].filter(Boolean) });
    geogram.ui.render({ type: kind ? 'Card' : 'Center', child: row('d') });
    /** @type {Geogram.Widget} */
    const typed = { type: 'Stack', children: [bar] };
    geogram.ui.render(typed);
    geogram.ui.showMessage('Done', kind);
    export {};`;
  expect(errorsIn(app.format, { ...starterFiles(app.format), 'use.js': use })).toEqual([]);
});

test("the Archbase types have the host's shapes and exports", () => {
  const use = `import * as all from '@archbase/workspace-sdk';
    const { collaboration, commands } = all.createWorkspaceSDK('a', 'w');
    export const texts: (string | null | undefined)[] = [
      collaboration.currentRoom?.roomId,
      collaboration.getUsers()[0]?.user.displayName,
      collaboration.getSharedWindows()[0]?.participants[0],
      collaboration.getFollowState().followingUserId,
      all.useCollaboration().cursors[0]?.cursor.windowId,
    ];
    collaboration.onUserLeft((id) => id.toUpperCase());
    collaboration.onCursorMove(({ cursor, lastUpdate }) => cursor.x + lastUpdate);
    commands.register('a', (first) => void first);
    export const done: Promise<void> = commands.execute('a');
    export const opened: Promise<string> = all.createIframeBridgeSDK('a', 'w').windows.open({ title: 'A' });
    export const stored: Promise<number | null> = all.createAsyncStorageService('a').get<number>('k');
    all.registerStorageProvider(new all.LocalStorageProvider());
    export const Provider = all.WorkspaceProvider;
    collaboration.getUsers().map((each) => each.displayName);`;
  expect(errorsIn(sourced.format, { ...starterFiles(sourced.format), 'src/use.ts': use })).toEqual([
    "Property 'displayName' does not exist on type 'Presence'.",
  ]);
});
