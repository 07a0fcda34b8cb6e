import { dirname } from '../base/paths';
import type { Engine } from '../engine/engine';
import { query } from '../engine/query';
import {
  attempt,
  type Changes,
  type Content,
  type FileInputs,
  type FileSystem,
  type Listing,
  orThrow,
  sameListing,
  type Stat,
} from './file-system';

const stat = query(({ source }: LocalInputs, path: string) => source.stat(path), {
  inputKind: 'local',
  equals: (a, b) => a?.stamp === b?.stamp,
});

const realPath = query(({ source }: LocalInputs, path: string) => source.realPath(path), { inputKind: 'local' });

const listing = query(
  (inputs: LocalInputs, folder: string) => {
    stat(inputs, folder);
    return attempt(() => inputs.source.list(folder));
  },
  { equals: sameListing },
);

/**
 * A local disk. No content is held: a file's `stat` stands for it, and is taken before the read,
 * so that a change during the read shows at the next revalidation.
 */
export class LocalInputs implements FileInputs {
  constructor(
    readonly engine: Engine,
    readonly source: FileSystem,
  ) {}

  list(folder: string): Listing {
    return orThrow(listing(this, folder));
  }

  stat(path: string): Stat | undefined {
    return stat(this, path);
  }

  realPath(path: string): string | undefined {
    return realPath(this, path);
  }

  read(path: string, wanted: (size: number) => number, from?: number): Content {
    stat(this, path);
    return this.source.read(path, wanted, from);
  }

  chunks(path: string): Iterable<Uint8Array> {
    stat(this, path);
    return this.source.chunks(path);
  }

  invalidate(changes: Changes): void {
    const stats = stat.cells(this);
    // Two writes within one tick of the system's clock leave the same stamp.
    for (const path of changes.paths) for (const each of [path, dirname(path)]) stats.get(each)?.discard();
    for (const cells of [stats, realPath.cells(this)]) {
      for (const cell of cells.values()) if (changes.mayAffect(cell.name)) cell.invalidate();
    }
  }
}
