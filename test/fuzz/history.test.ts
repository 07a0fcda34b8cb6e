// Plays random histories on one engine, and holds its answers against those of a fresh one on the same files.
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { basename, isWithin } from '../../server/src/base/paths';
import { PlainCell } from '../../server/src/engine/cell';
import { Job } from '../../server/src/engine/jobs';
import { runToEnd, step } from '../../server/src/engine/steps';
import { Watch } from '../../server/src/engine/watch';
import { formats } from '../../server/src/formats';
import { readConfig } from '../../server/src/workspace/config';
import { ABSENT, attempt, Changes, FileError, orThrow } from '../../server/src/workspace/file-system';
import { checkedAt } from '../../server/src/workspace/findings';
import { Workspace } from '../../server/src/workspace/workspace';
import { MemoryDisk } from '../support/memory-disk';
import { otherApp, textOf, weft } from '../support/packages';
import { SDK_IMPORT } from '../support/source';
import { holds } from './budget';

const script = (body, top = '') => `${SDK_IMPORT}\n${top}\nexport default () => { ${body}; return <p />; };`;
const command = { '/contributes': { commands: [{ id: 'one.run', title: 'Run' }] } };
const app = (id, fields) => textOf(otherApp(id, { '/exposes': undefined, '/permissions': [], ...fields }));
const APPS = [
  app('one', command),
  app('one', { '/dependencies': { two: '^9.0.0' } }),
  app('two', { '/activationEvents': ['onCommand:one.run'], '/dependencies': { one: '*' } }),
  '{"name": "somebody else\'s"}',
];
const SCRIPTS = [
  script("useCommand('one.run', run)"),
  script('useCommand(ID, run)', "import { ID } from './part';"),
  script("useStorage('a')"),
  '(',
];
const PARTS = ["export const ID = 'one.run';", `${SDK_IMPORT} export const ID = 'other'; useSettingValue('x');`];
const CONFIGS = [
  '{"rules": {"unknown-command": "off"}}',
  '{"exclude": ["b/**"]}',
  '{"flavours": {"a/*": "none"}}',
  '{',
];

/** What each file may hold. */
const CONTENTS = {
  ...Object.fromEntries(
    ['/w/a', '/w/b', '/w/deep/c'].flatMap((folder) => [
      [`${folder}/manifest.json`, APPS],
      [`${folder}/src/App.tsx`, SCRIPTS],
      [`${folder}/src/part.ts`, PARTS],
    ]),
  ),
  '/w/d/wapp.toml': [textOf(weft)],
  '/w/d/app.wasm': [weft.files['app.wasm'], 'text'],
  '/w/d/node_modules/weft-sign.key': [''],
  '/w/.gitignore': ['b/', 'deep/*', ''],
  '/w/deep/.gitignore': ['!c'],
  '/w/waybill.config.json': CONFIGS,
  '/w/a/waybill.config.json': CONFIGS,
};
const FOLDERS = ['/w/a', '/w/b', '/w/deep/c', '/w/deep', '/w/d', '/w/a/src'];
const START = Object.fromEntries(
  Object.entries(CONTENTS).flatMap(([path, contents], index) =>
    /ignore|config|key/.test(path) ? [] : [[path, contents[index % contents.length]]],
  ),
);

const file = fc.constantFrom(...Object.keys(CONTENTS));
const folder = fc.constantFrom(...FOLDERS);
const action = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
const history = fc.array(
  fc.record({
    action: fc.oneof(
      { weight: 4, arbitrary: action('write', { path: file, choice: fc.nat(3) }) },
      action('delete', { path: fc.oneof(file, folder) }),
      action('move', { path: folder, to: folder }),
      action('edit', { path: file, choice: fc.nat(3) }),
      action('save', { path: file }),
      action('close', { path: file }),
      action('settings', { choice: fc.nat(3) }),
      action('outage', { fetches: fc.nat(9) }),
    ),
    isTold: fc.constantFrom(true, true, false),
    /** How far the engine gets before the next change. Without a number, to the end. */
    turns: fc.option(fc.nat(30), { freq: 2 }),
  }),
  { maxLength: 12, size: 'max' },
);

function workspaceOn(files, buffers = new Map(), settings = []) {
  const workspace = new Workspace({ formats, ...files, onFailure: (_what, error) => expect.fail(error.stack) });
  workspace.roots.set(['/w']);
  workspace.extent.set({ folders: ['/w'], manifests: [] });
  workspace.settings.set(settings);
  for (const [path, text] of buffers) workspace.buffers.set(path, { text });
  return workspace;
}

function answersOf(workspace) {
  const paths = Object.keys(CONTENTS).filter((path) => workspace.fileNames.has(basename(path)));
  const said = ({ rule, message, range, related }) => ({ rule: rule.id, message, range, related });
  return {
    index: workspace.index.paths(),
    findings: paths.map((path) => checkedAt(workspace, path)?.findings.map(said)),
  };
}

class World {
  disk = new MemoryDisk({ ...START, '/w/README.md': '' });
  buffers = new Map();
  failures = 0;
  hasMissedSomething = false;

  constructor(isRemote) {
    // The answer is of the moment of the request, and comes some turns later.
    const late = (fetch) => async (path) => {
      const answer = this.failures-- > 0 ? new FileError(path, 'cannot be read') : attempt(() => fetch(path));
      for (let turns = path.length % 4; turns >= 0; turns--) await nextTurn();
      return orThrow(answer);
    };
    const remote = {
      owns: () => true,
      list: late((path) => this.disk.list(path)),
      stat: late((path) => this.disk.stat(path) ?? new FileError(path, ABSENT)),
      read: late((path) => this.disk.read(path, (size) => size).bytes),
    };
    this.workspace = workspaceOn(isRemote ? { remote } : { local: this.disk });
    this.watch = Watch.of(() => answersOf(this.workspace));
  }

  /** Gives the paths that an editor would report. */
  apply({ kind, path, to, choice, fetches }) {
    const { files } = this.disk;
    const under = (top) => [...files.keys()].filter((each) => isWithin(top, each));
    const content = CONTENTS[path]?.[choice % CONTENTS[path].length];
    if (kind === 'write') files.set(path, content);
    if (kind === 'save' && this.buffers.has(path)) files.set(path, this.buffers.get(path));
    if (kind === 'delete' || kind === 'move') {
      const moved = under(path).map((each) => [each, files.get(each)]);
      for (const [each] of moved) files.delete(each);
      for (const [each, bytes] of to ? moved : []) files.set(to + each.slice(path.length), bytes);
    }
    if (kind === 'edit' && typeof content === 'string') {
      this.buffers.set(path, content);
      this.workspace.buffers.set(path, { text: content });
    }
    if (kind === 'close' && this.buffers.delete(path)) this.workspace.buffers.set(path, undefined);
    if (kind === 'settings') {
      this.workspace.settings.set([{ folder: '/w', config: readConfig(formats, CONFIGS[choice]) }]);
    }
    if (kind === 'outage') this.failures = fetches;
    return ['write', 'save', 'delete', 'move'].includes(kind) ? [path, to ?? path] : [];
  }

  *answer(confirms) {
    if (confirms) yield* this.workspace.confirm('remote');
    yield* this.workspace.index.update();
    return yield* step(() => this.watch.read());
  }

  async play(steps) {
    const unfinished = [];
    for (const { action: each, isTold, turns } of steps) {
      const changed = this.apply(each);
      if (isTold) this.workspace.disk.invalidate(changed);
      this.hasMissedSomething ||= each.kind === 'outage' || (!isTold && changed.length > 0);
      if (turns === null) await this.compare();
      else unfinished.push(new Job(this.answer(false)).result);
      for (let left = turns ?? 0; left > 0; left--) await nextTurn();
    }
    await this.compare();
    await Promise.all(unfinished);
  }

  async compare() {
    this.failures = 0;
    const answers = await new Job(this.answer(this.hasMissedSomething)).result;
    this.hasMissedSomething = false;
    const fresh = workspaceOn({ local: this.disk }, this.buffers, this.workspace.settings.get());
    runToEnd(fresh.index.update());
    expect(answers).toEqual(answersOf(fresh));
  }
}

const agrees = (isRemote) => fc.asyncProperty(history, (steps) => new World(isRemote).play(steps));

test.each([
  ['a disk', false],
  ['a virtual workspace', true],
])('on %s, every answer is that of a fresh engine', (_host, isRemote) => holds(120, agrees(isRemote)));

test.each([
  ['an event about a folder', Changes.prototype, 'mayAffect', false],
  ['a confirmation', PlainCell.prototype, 'confirm', undefined],
])('the property fails where %s invalidates nothing', async (_what, owner, method, result) => {
  const broken = vi.spyOn(owner, method).mockReturnValue(result);
  onTestFinished(() => broken.mockRestore());
  expect((await fc.check(agrees(false), { seed: 1, numRuns: 200, endOnFailure: true })).failed).toBe(true);
});
