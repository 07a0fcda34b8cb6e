// Plays random histories on one engine, and compares its answers with those of a fresh one on the same files.
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { basename, byPath } from '../../server/src/base/paths';
import { ABSENT, attempt, Changes, FileError, orThrow } from '../../server/src/disk/file-system';
import { unmarked } from '../../server/src/document/value';
import { PlainCell } from '../../server/src/engine/cell';
import { Job } from '../../server/src/engine/jobs';
import { runToEnd, step } from '../../server/src/engine/steps';
import { Watch } from '../../server/src/engine/watch';
import { complete } from '../../server/src/features/completion';
import { symbolsMatching } from '../../server/src/features/workspace-symbols';
import { formats } from '../../server/src/formats';
import { readConfig } from '../../server/src/workspace/config';
import { checkedAt } from '../../server/src/workspace/findings';
import { Workspace } from '../../server/src/workspace/workspace';
import { MemoryDisk } from '../support/memory-disk';
import { holds } from './budget';
import { changeDisk, CONFIGS, contentOf, CONTENTS, histories, START } from './history-actions';

const MANIFESTS = Object.keys(CONTENTS).filter((path) => formats.some(({ fileName }) => fileName === basename(path)));

function setRoots(workspace, roots) {
  workspace.roots.set(roots);
  workspace.extent.set({ folders: roots, manifests: [] });
}

function workspaceOn(files, roots = ['/w', '/v'], buffers = new Map(), settings = []) {
  const workspace = new Workspace({ formats, ...files, onFailure: (_what, error) => expect.fail(error.stack) });
  setRoots(workspace, roots);
  workspace.settings.set(settings);
  for (const [path, text] of buffers) workspace.buffers.set(path, { text });
  return workspace;
}

/** At a command's name, a dependency and a path, which draw on the other packages and on the files. */
function completionsIn(context) {
  const places = context.manifest.document.text.matchAll(/onCommand:|"dependencies": \{\s+"|"gui": "/g);
  return Array.from(places, (match) =>
    complete(context, match.index + match[0].length, unmarked).map(({ label, doc }) => [label, doc]),
  );
}

function answersOf(workspace) {
  const said = ({ rule, message, range, related }) => ({ rule: rule.id, message, range, related });
  const paths = MANIFESTS.filter((path) => workspace.disk.isInRoots(path));
  return {
    index: workspace.index.paths(),
    findings: paths.map((path) => checkedAt(workspace, path)?.findings.map(said)),
    completions: paths.flatMap((path) => workspace.contextAt(path) ?? []).map(completionsIn),
  };
}

const symbolsIn = ({ index }) =>
  [...index.summaries.values()]
    .sort(byPath)
    .flatMap((summary) => symbolsMatching('', summary).map((symbol) => ({ ...symbol, location: symbol.location() })));

class World {
  disk = new MemoryDisk(START);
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
  apply(action) {
    const { kind, path, choice, roots, fetches } = action;
    const { workspace, buffers } = this;
    const text = kind === 'edit' && contentOf(path, choice);
    if (typeof text === 'string') {
      buffers.set(path, text);
      workspace.buffers.set(path, { text });
    }
    if (kind === 'close' && buffers.delete(path)) workspace.buffers.set(path, undefined);
    if (kind === 'settings') {
      workspace.settings.set([{ folder: '/w', config: readConfig(formats, CONFIGS[choice % CONFIGS.length]) }]);
    }
    if (kind === 'roots') setRoots(workspace, roots);
    if (kind === 'outage') this.failures = fetches;
    return changeDisk(this.disk, action, buffers);
  }

  *answer(revalidates) {
    if (revalidates) yield* this.workspace.revalidate('remote');
    yield* this.workspace.index.update();
    return yield* step(() => this.watch.read());
  }

  async play(steps) {
    const unfinished = [];
    for (const { action: each, isReported, noise, turns } of steps) {
      const changed = this.apply(each);
      const others = Array.from({ length: noise }, (_, index) => `/elsewhere/${index}`);
      if (isReported) this.workspace.disk.invalidate([...others, ...changed]);
      // An event names a link's target and not the link, so the server revalidates after it.
      const hasLinks = [...this.disk.files.values()].some(({ target }) => target);
      this.hasMissedSomething ||= each.kind === 'outage' || ((!isReported || hasLinks) && changed.length > 0);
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
    const { roots, settings } = this.workspace;
    const fresh = workspaceOn({ local: this.disk }, roots.get(), this.buffers, settings.get());
    runToEnd(fresh.index.update());
    expect(answers).toEqual(answersOf(fresh));
    expect(symbolsIn(this.workspace)).toEqual(symbolsIn(fresh));
  }
}

const agrees = (isRemote) => fc.asyncProperty(histories(!isRemote), (steps) => new World(isRemote).play(steps));

test.each([
  ['a disk', false],
  ['a virtual workspace', true],
])('on %s, every answer is that of a fresh engine', (_host, isRemote) => holds(120, agrees(isRemote)));

test.each([
  ['an event about a folder', Changes.prototype, 'mayAffect', false],
  ['a revalidation', PlainCell.prototype, 'revalidate', undefined],
])('the property fails where %s invalidates nothing', async (_what, owner, method, result) => {
  const broken = vi.spyOn(owner, method).mockReturnValue(result);
  onTestFinished(() => broken.mockRestore());
  expect((await fc.check(agrees(false), { seed: 1, numRuns: 200, endOnFailure: true })).failed).toBe(true);
});
