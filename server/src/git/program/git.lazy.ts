// Runs the user's git, only when asked to. Nothing here changes a repository or reaches a network.
import { spawnSync } from 'node:child_process';
import { dirname as nativeDirname } from 'node:path';
import { child, resolve } from '../../base/paths';
import { FileError } from '../../disk/file-system';
import { type TreeEntry, TreeFileSystem } from '../../disk/tree-file-system';
import type { Revision } from '../../features/release/base';
import { nodeFileSystem } from '../../node/file-system';
import { Blobs } from './blobs';

/** Its output, or what it said. */
function git(folder: string, env: NodeJS.ProcessEnv, args: readonly string[], input?: string): Buffer | string {
  // A repository's own configuration may name a program as its monitor, and a partial clone would fetch what it lacks.
  const all = ['-C', folder, '-c', 'core.fsmonitor=false', '-c', 'protocol.allow=never', ...args];
  // Windows looks for a program in the current folder first, and that may be the package.
  const cwd = process.platform === 'win32' ? nativeDirname(process.execPath) : undefined;
  const { status, stdout, stderr, error } = spawnSync('git', all, {
    cwd,
    input,
    env: { ...env, GIT_NO_LAZY_FETCH: '1' },
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : (error?.message ?? String(stderr).trim());
}

const recordsOf = (output: Buffer, separator: string): string[] => String(output).split(separator).filter(Boolean);

/** The paths under a folder that are in git's index, or why they are not known. */
export function filesInGit(folder: string, env: NodeJS.ProcessEnv): string[] | string {
  const output = git(folder, env, ['ls-files', '-z']);
  return typeof output === 'string' ? output : recordsOf(output, '\0');
}

/** The newest first, or why they are not known. */
export function tagsIn(folder: string): string[] | string {
  const output = git(folder, process.env, [
    'for-each-ref',
    '--sort=-v:refname',
    '--sort=-creatordate',
    '--format=%(refname:strip=2)',
    'refs/tags',
  ]);
  return typeof output === 'string' ? output : recordsOf(output, '\n');
}

/** A revision of the repository that holds a folder, or why there is none. Nothing is checked out. */
export function openRevision(folder: string, revision: string, env = process.env): Revision | string {
  const way = git(folder, env, ['rev-parse', '--show-cdup']);
  if (typeof way === 'string') return way;
  const listing = git(folder, env, ['ls-tree', '-r', '-z', '--long', '--full-tree', '--end-of-options', revision]);
  if (typeof listing === 'string') return listing;
  const top = resolve(folder, String(way).trim() || '.');
  const blobs = new Blobs((ids) => git(folder, env, ['cat-file', '--batch'], `${ids.join('\n')}\n`));
  const entries = recordsOf(listing, '\0').flatMap((record): [string, TreeEntry][] => {
    const [, mode, id = '', size, name = ''] = /^(\d+) blob (\w+) +(\d+)\t(.*)$/s.exec(record) ?? [];
    if (!mode || name.split('/').includes('..')) return [];
    const readBlob = blobs.add(id, Number(size));
    const content = (): Buffer => {
      const bytes = readBlob();
      if (typeof bytes === 'string') throw new FileError(child(top, name), `cannot be read from git: ${bytes}`);
      return bytes;
    };
    if (mode === '120000') return [[name, { kind: 'link', target: () => String(content()) }]];
    const read = (from: number, end: number): Uint8Array => content().subarray(from, end);
    return [[name, { kind: 'file', size: Number(size), isExecutable: mode === '100755', read }]];
  });
  return { top, fileSystem: new TreeFileSystem(top, entries, nodeFileSystem) };
}
