import { expect, test } from 'vitest';
import { groupBy } from '../../server/src/base/collections';
import { fixAll } from '../../server/src/check/fix-all';
import { lawfulFixes } from '../../server/src/check/trial';
import { applyEdits } from '../../server/src/document/text-edit';
import { runToEnd } from '../../server/src/engine/steps';
import { references, symbolUnder } from '../../server/src/features/navigation';
import { rename } from '../../server/src/features/rename';
import { formats as allFormats } from '../../server/src/formats';
import { search } from '../../server/src/workspace/discovery';
import { checkedAt, recheckIn } from '../../server/src/workspace/findings';
import { Workspace } from '../../server/src/workspace/workspace';
import { MemoryDisk } from './memory-disk';
import { filesIn, textOf, vary } from './packages';
import { expectSnapshot } from './snapshots';

const rethrow = (_what, error) => {
  throw error;
};

/** A workspace at `/w` whose index is read. `write` and `remove` change its disk and report that, as an editor does. */
export function liveWorkspace(files, environment = {}) {
  const disk = new MemoryDisk(files);
  const workspace = new Workspace({ formats: allFormats, local: disk, onFailure: rethrow, ...environment });
  const report = (...paths) => {
    workspace.disk.invalidate(paths);
    runToEnd(workspace.index.update());
  };
  workspace.roots.set(['/w']);
  workspace.extent.set({ folders: ['/w'], manifests: [] });
  report();
  return {
    disk,
    workspace,
    report,
    write: (path, content) => report(disk.files.set(path, content) && path),
    remove: (path) => report(disk.files.delete(path) && path),
    labelsAt: (path) => checkedAt(workspace, path)?.findings.map(labelOf),
  };
}

/** Checks every manifest under `root`, as the command line does. */
export function checkAll(
  files,
  { root = '/w', formats = allFormats, format = undefined, onFailure = rethrow, archives = undefined } = {},
) {
  const disk = new MemoryDisk(files);
  const configs = new Map();
  const workspace = new Workspace({
    formats,
    local: disk,
    archives,
    onFailure,
    onConfig: ({ path, problems }) => configs.set(path, problems),
  });
  workspace.roots.set([root]);
  workspace.extent.set({ folders: [root], manifests: [] });
  const paths = [...search(workspace, root)].flatMap(({ manifests }) => manifests);
  if (format) workspace.chosenFlavours.set(new Map(paths.map((path) => [path, format.id])));
  runToEnd(workspace.index.update());
  const recheck = recheckIn(workspace);
  const results = workspace.index.paths().map((path) => {
    const { manifest, findings, unchecked } = checkedAt(workspace, path);
    return {
      unchecked,
      manifest,
      workspace,
      context: workspace.contextOf(manifest),
      findings: findings.map((each) => ({ ...each, fixes: () => lawfulFixes({ manifest, findings }, each, recheck) })),
      fixAll: () => fixAll({ manifest, findings }, recheck),
    };
  });
  return { results, disk, configProblems: [...configs.values()].flat() };
}

/** Checks one package, with `others` beside it in the workspace. */
export function checked(pkg, ...others) {
  // With `archive`, the package lies in an archive of that name.
  const archives = pkg.archive && [{ path: `/w/sample/${pkg.archive}`, faults: [], members: [], digests: new Map() }];
  const folder = archives ? [archives[0].path, pkg.data.package?.id ?? []].flat().join('/') : '/w/sample';
  const files = Object.assign(
    filesIn(folder, pkg),
    ...others.map((other, index) => filesIn(`/w/other${index}`, other)),
  );
  const { results } = checkAll(files, { archives, format: others.length > 0 ? undefined : pkg.format });
  return results.find(({ manifest }) => manifest.path.startsWith('/w/sample/'));
}

export const labelOf = ({ rule, pointer }) => `${rule.id} ${pointer}`.trim();

export const labels = (pkg, ...others) => checked(pkg, ...others).findings.map(labelOf);

export const messages = (pkg, ...others) => checked(pkg, ...others).findings.map(({ message }) => message);

export const applied = (manifest, fix) => applyEdits(manifest.document.text, manifest.write(fix.edits ?? []));

/** The other file's text after a fix. */
export const changedFile = ({ files: [file] }) => applyEdits(file.before ?? '', file.edits);

/** The text after the first fix of the package's one finding. */
export function fixed(pkg, ...others) {
  const { manifest, findings } = checked(pkg, ...others);
  expect(findings.map(labelOf), textOf(pkg)).toHaveLength(1);
  return applied(manifest, findings[0].fixes()[0]);
}

const show = (value) =>
  value === undefined
    ? 'absent'
    : value instanceof Uint8Array
      ? `${value.length} bytes`
      : JSON.stringify(value).slice(0, 60).toWellFormed();

/**
 * Tests of one rule. Each case is `[base, fields, files]`. One that fires has this rule's finding and no other,
 * at its first field or at `pointer` where that is given fourth. A near miss has no finding at all.
 */
export function ruleCases(rule, { fires, passes }) {
  const title = ([base, fields, files = {}]) =>
    `${base.format.id} ${Object.entries({ ...fields, ...files })
      .map(([key, value]) => `${key} = ${show(value)}`)
      .join(', ')}`;
  for (const each of fires) {
    const [base, fields, files, pointer = Object.keys(fields)[0]] = each;
    test(`${rule} fires: ${title(each)}`, () =>
      expect(labels(vary(base, fields, files))).toEqual([`${rule} ${pointer}`.trim()]));
  }
  for (const each of passes) test(`${rule} passes: ${title(each)}`, () => expect(labels(vary(...each))).toEqual([]));
  ruleSnapshots(
    rule,
    fires.map((each) => [title(each), vary(...each)]),
  );
}

/** Pins the messages, marked text and fixes of some cases. Each is `[title, package, …other packages]`. */
export function ruleSnapshots(rule, cases) {
  test(`${rule} reads and fixes as its snapshot has it`, () => {
    const results = cases.map(([title, ...packages]) => [title, checked(...packages)]);
    for (const [title, { findings }] of results) {
      expect(
        findings.map((each) => each.rule.id),
        title,
      ).toContain(rule);
    }
    return expectSnapshot(rule, results);
  });
}

/** One case for each value of a field. */
export const values = (base, pointer, list, more = {}) => list.map((value) => [base, { [pointer]: value, ...more }]);

/** Splits a text at its `‸` into the text and that offset. */
export const atCursor = (marked) => ({ text: marked.replace('‸', ''), offset: marked.indexOf('‸') });

/** Renames the name at an offset. Gives the text of each file that changes, with all that is asked about accepted. */
export function renamedAt(context, offset, name, canAsk = false) {
  const symbol = symbolUnder(context, offset);
  const renaming = runToEnd(rename(context, symbol, name, canAsk));
  const changes = [...renaming.changes, ...renaming.questionable.map(({ change }) => change)];
  const texts = Array.from(
    groupBy(changes, ({ path }) => path),
    ([path, each]) => [
      path,
      applyEdits(
        each[0].before,
        each.flatMap(({ edits }) => edits),
      ),
    ],
  );
  return { ...renaming, texts: Object.fromEntries(texts) };
}

export const referencesAt = (context, offset, withDeclaration) =>
  runToEnd(references(context, symbolUnder(context, offset), withDeclaration));
