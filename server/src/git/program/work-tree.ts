import { Git, orReason } from './run';

// What git says of a revision's files and of the work tree's. Names start at the top of one repository.

export interface GitEntry {
  readonly mode: string;
  readonly id: string;
}

export interface WorkTree {
  readonly revision: ReadonlyMap<string, GitEntry>;
  readonly index: ReadonlyMap<string, GitEntry & { readonly isSparse: boolean }>;
  /** They differ from the index. */
  readonly modified: ReadonlySet<string>;
  /** Git does not ignore them. Another repository's folder is among them, with a slash at its end. */
  readonly untracked: ReadonlySet<string>;
}

function entriesOf<T>(records: readonly string[], toEntry: (fields: string[]) => T): Map<string, T> {
  const pairs = records.map(
    (record) => [record.slice(record.indexOf('\t') + 1), toEntry(record.split(/[ \t]/))] as const,
  );
  return new Map(pairs.filter(([name]) => !name.split('/').includes('..')));
}

/** Throws a `GitFailure`. */
export function readWorkTree(git: Git, revision: string): WorkTree {
  const listing = git.records(['ls-tree', '-r', '-z', '--full-tree', '--end-of-options', revision]);
  git.switchOffFilters();
  const status = git.records([
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=all',
    '--ignore-submodules=all',
  ]);
  const having = (test: (state: string) => boolean): Set<string> =>
    new Set(status.flatMap((record) => (test(record.charAt(1)) ? record.slice(3) : [])));
  return {
    revision: entriesOf(listing, ([mode = '', , id = '']) => ({ mode, id })),
    index: entriesOf(git.records(['ls-files', '--stage', '-t', '-z']), ([tag, mode = '', id = '']) => ({
      mode,
      id,
      isSparse: tag === 'S',
    })),
    modified: having((state) => state !== ' ' && state !== '?'),
    untracked: having((state) => state === '?'),
  };
}

/** The attributes that make a file in the work tree differ from its blob, other than by line ends. */
export function conversionsOf(git: Git, names: readonly string[]): Map<string, string> {
  const input = names.map((name) => `${name}\0`).join('');
  const fields =
    names.length > 0 ? git.records(['check-attr', '-z', '--stdin', 'filter', 'working-tree-encoding'], input) : [];
  const conversions = new Map<string, string>();
  for (let at = 0; at < fields.length; at += 3) {
    const [name = '', , value = ''] = fields.slice(at, at + 3);
    if (value !== 'unspecified' && value !== 'unset') conversions.set(name, value);
  }
  return conversions;
}

/** Without the blobs that a partial clone lacks. */
export function sizesOf(git: Git, ids: readonly string[]): Map<string, number> {
  const output = ids.length > 0 ? orReason(() => git.output(['cat-file', '--batch-check'], `${ids.join('\n')}\n`)) : '';
  return new Map(
    Array.from(String(output).matchAll(/^(\w+) blob (\d+)$/gm), ([, id = '', size]) => [id, Number(size)]),
  );
}

/** Where the clone may be the cause of a missing object: a sentence that says so, and how to fetch it. */
export function describeIncompleteClone(git: Git): string | undefined {
  if (git.answer(['rev-parse', '--is-shallow-repository']) === 'true') {
    return 'This is a shallow clone. Run "git fetch --unshallow --tags", or in GitHub Actions set "fetch-depth: 0".';
  }
  const isPartial = git.answer(['config', '--get-regexp', '^remote\\..*\\.promisor$|^extensions\\.partialclone$']);
  return isPartial && 'This is a partial clone, and Waybill fetches nothing. Run "git fetch --refetch --no-filter".';
}
