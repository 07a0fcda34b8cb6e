// Compares what Waybill says of an app with what the app does when it runs.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RenameRefused } from '../../server/src/features/rename';
import { checked, labels, renamedAt } from '../support/engine';
import { archbase, textOf, vary } from '../support/packages';
import { apps, WORDS } from './app-styles';
import { holds } from './budget';
import { runApp } from './run-app';

const idsOf = (calls, kind) => WORDS.map((word) => `reading.${word}`).filter((id) => calls.includes(`${kind} ${id}`));

const appWith = (files, ids, permissions) =>
  vary(
    archbase,
    {
      '/permissions': permissions,
      '/activationEvents': [],
      '/contributes': { commands: ids.map((id) => ({ id, title: id })) },
    },
    files,
  );

test('a correct app has no finding', () => {
  const property = fc.property(apps, (files) => {
    const calls = runApp(files);
    const handled = idsOf(calls, 'register');
    fc.pre(idsOf(calls, 'execute').every((id) => handled.includes(id)));
    expect(labels(appWith(files, handled, calls.some((call) => call.startsWith('store')) ? ['storage'] : []))).toEqual(
      [],
    );
  });
  holds(200, property);
});

test('a planted mistake is reported, or listed as not checked', () => {
  const seen = {};
  const property = fc.property(apps, (files) => {
    const calls = runApp(files);
    const handled = idsOf(calls, 'register');
    const unhandled = WORDS.map((word) => `reading.${word}`).filter((id) => !handled.includes(id));
    const planted = {
      'permission-missing': calls.some((call) => call.startsWith('store')) && appWith(files, handled, []),
      'command-unhandled': unhandled.length > 0 && appWith(files, [...handled, unhandled[0]], ['storage']),
      'unknown-command':
        idsOf(calls, 'execute').some((id) => unhandled.includes(id)) && appWith(files, handled, ['storage']),
    };
    for (const [id, pkg] of Object.entries(planted).filter(([, each]) => each)) {
      const { findings, unchecked } = checked(pkg);
      const isReported = findings.some(({ rule }) => rule.id === id);
      expect(isReported || unchecked.some(({ rules }) => rules.some((rule) => rule.id === id)), id).toBe(true);
      seen[id] = (seen[id] ?? 0) + Number(isReported);
    }
  });
  holds(200, property);
  // Saying "not checked" to everything would pass too.
  expect(Object.values(seen).map((count) => count > 15)).toEqual([true, true, true]);
});

test('a rename changes nothing in a run but the name, or is refused', () => {
  const seen = { renamed: 0, refused: 0 };
  const property = fc.property(apps, (files) => {
    const pkg = vary(archbase, {}, files);
    const [{ context }, calls] = [checked(pkg), runApp(files)];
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
    expect(runApp(after)).toEqual(calls.map((call) => call.replace(/(?<=(?:register|execute) reading\.)add/, 'put')));
    seen.renamed++;
  });
  holds(200, property);
  // Refusing every rename would pass too.
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(15);
});
