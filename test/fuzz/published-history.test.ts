// Plays random histories through the protocol, and compares the published rows with a fresh check of the same files.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { runToEnd } from '../../server/src/engine/steps';
import { formats } from '../../server/src/formats';
import { toPath, toUri } from '../../server/src/lsp/uris';
import { checkedAt } from '../../server/src/workspace/findings';
import { Workspace } from '../../server/src/workspace/workspace';
import { CHANGED, Client } from '../support/client';
import { holds } from './budget';
import { changeDisk, contentOf, histories, START } from './history-actions';
const rowOf = (rule, { start }) => `${rule} at ${start.line}:${start.character}`;

function freshRows(disk, roots) {
  const workspace = new Workspace({ formats, local: disk, onFailure: (_what, error) => expect.fail(error.stack) });
  workspace.roots.set(roots);
  workspace.extent.set({ folders: roots, manifests: [] });
  runToEnd(workspace.index.update());
  const rows = workspace.index
    .paths()
    .map((path) => [path, checkedAt(workspace, path).findings.map(({ rule, range }) => rowOf(rule.id, range))]);
  return Object.fromEntries(rows.filter(([, each]) => each.length > 0));
}

function publishedRows(client) {
  const rows = Array.from(client.published, ([uri, { diagnostics }]) => [
    toPath(uri),
    diagnostics.map(({ code, range }) => rowOf(code, range)),
  ]);
  return Object.fromEntries(rows.filter(([, each]) => each.length > 0));
}

async function play(steps) {
  let roots = ['/w', '/v'];
  const client = await Client.start(START, { roots });
  const buffers = new Map();
  for (const { action, turns } of steps) {
    const { kind, path, choice } = action;
    const text = kind === 'edit' && contentOf(path, choice);
    if (typeof text === 'string') {
      if (buffers.has(path)) client.change(path, text);
      else client.open(path, text);
      buffers.set(path, text);
    }
    if (kind === 'close' && buffers.delete(path)) client.close(path);
    if (kind === 'roots') {
      const folders = (paths) => paths.map((root) => ({ uri: toUri(root), name: root }));
      const event = { added: folders(action.roots), removed: folders(roots) };
      client.notify('workspace/didChangeWorkspaceFolders', { event });
      roots = action.roots;
    }
    for (const changed of changeDisk(client.disk, action, buffers)) client.touched(changed, CHANGED);
    if (turns === null) await client.idle();
  }
  for (const path of buffers.keys()) client.close(path);
  const expected = freshRows(client.disk, roots);
  await vi.waitFor(() => expect(publishedRows(client)).toEqual(expected), { interval: 10, timeout: 5000 });
}

test('after any history, the published rows are those of a fresh check', () =>
  holds(25, fc.asyncProperty(histories(true), play)));
