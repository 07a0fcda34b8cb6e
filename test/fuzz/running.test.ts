// Compares what Waybill says of an app with what the app does when it runs.
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { RenameRefused } from '../../server/src/features/rename';
import { checked, labelOf, renamedAt } from '../support/engine';
import { archbase, textOf, vary } from '../support/packages';
import { apps, WORDS } from './app-styles';
import { holds } from './budget';

/** Runs an app against a stand-in for the SDK, and gives its calls. */
function run(files) {
  const calls = [];
  const record = (name) => (id) => calls.push(`${name} ${id}`);
  const sdk = {
    commands: { register: record('register'), execute: record('execute') },
    storage: { get: record('store') },
  };
  const packages = {
    react: { useContext: (context) => context },
    'some-kit': { lend: (api, use) => use(api) },
    '@archbase/workspace-sdk': { useWorkspace: () => sdk, WorkspaceContext: sdk },
  };
  const load = (specifier) => {
    if (packages[specifier]) return packages[specifier];
    const path = Object.keys(files).find((each) => each.startsWith(`src/${specifier.slice(2)}`));
    if (path.endsWith('.json')) return JSON.parse(files[path]);
    const exports = {};
    const code = ts.transpile(files[path], { module: ts.ModuleKind.CommonJS });
    new Function('exports', 'require', 'window', code)(exports, load, {
      __archbase_workspace__: { createSDK: () => sdk },
    });
    return exports;
  };
  load('./App').default();
  return calls;
}

test('findings, silences and renames agree with a run', () => {
  const seen = { unhandled: 0, handled: 0, renamed: 0, refused: 0 };
  const property = fc.property(apps, (files) => {
    const pkg = vary(archbase, { '/permissions': [] }, files);
    const { context, findings } = checked(pkg);
    const [calls, found] = [run(files), findings.map(labelOf)];
    const unchecked = archbase.format.code.unchecked(context).map(({ site }) => site.pointer);
    for (const [index, word] of WORDS.entries()) {
      const pointer = `/contributes/commands/${index}/id`;
      const isHandled = calls.includes(`register reading.${word}`);
      if (unchecked.includes(pointer)) continue;
      expect(found.includes(`command-unhandled ${pointer}`)).toBe(!isHandled);
      seen[isHandled ? 'handled' : 'unhandled']++;
    }
    if (!unchecked.includes('/permissions')) {
      expect(found.includes('permission-missing /permissions')).toBe(calls.some((call) => call.startsWith('store')));
    }
    let texts;
    try {
      ({ texts } = renamedAt(context, textOf(pkg).indexOf('reading.add'), 'reading.put'));
    } catch (error) {
      if (!(error instanceof RenameRefused)) throw error;
      return void seen.refused++;
    }
    const after = Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path, texts[`/w/sample/${path}`] ?? text]),
    );
    expect(run(after)).toEqual(calls.map((call) => call.replace(/(?<=(?:register|execute) reading\.)add/, 'put')));
    seen.renamed++;
  });
  holds(200, property);
  // Saying "unknown" to everything would agree with any run.
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(15);
});
