import { inByteOrder } from '../../base/bytes';
import { basename, child, isWithin, relative } from '../../base/paths';
import type { Includes } from '../../core/includes';
import type { PackageFiles } from '../../core/package-files';
import { step, type Steps } from '../../engine/steps';
import { secretIn, secretNamed } from './secrets';

// Which of a package's files go into its archive.

export interface Shipped {
  /** From the package's folder. */
  readonly path: string;
  /** The whole path that it is read from, without links. */
  readonly source: string;
  readonly isFolder: boolean;
  readonly size: number;
}

/** What keeps a package from being packed. */
export interface Obstacle {
  readonly path: string;
  /** A phrase to put after the path: "is a link that leads nowhere". */
  readonly reason: string;
}

export interface Contents {
  /** Each folder comes before what it holds, and its entries in the byte order of their names. */
  readonly entries: Shipped[];
  /** At the top level, and what is never packed wherever it lies. */
  readonly leftOut: string[];
  readonly obstacles: Obstacle[];
  /** False where the search gave up at its limit. */
  isWhole: boolean;
}

export interface ContentRules {
  readonly layout: readonly string[];
  readonly includes: Includes;
  readonly isNeverPacked: (path: string) => boolean;
  readonly secretNames: readonly string[];
  readonly maxEntries: number;
}

class Collector {
  readonly contents: Contents = { entries: [], leftOut: [], obstacles: [], isWhole: true };

  constructor(
    private readonly files: PackageFiles,
    private readonly root: string,
    private readonly rules: ContentRules,
  ) {}

  /** `sources` are the real folders on the way here, which a link must not lead back to. */
  *addAllIn(folder: string, source: string, sources: readonly string[]): Steps {
    const { entries, leftOut, obstacles } = this.contents;
    const names = yield* step(() => this.files.namesIn(source));
    if (!names && this.#ships(folder)) obstacles.push({ path: folder, reason: 'cannot be read' });

    for (const name of inByteOrder(names ?? [])) {
      this.contents.isWhole &&= entries.length < this.rules.maxEntries;
      if (!this.contents.isWhole) return;
      const [path, before] = [folder ? `${folder}/${name}` : name, entries.length + obstacles.length];
      if (!this.rules.isNeverPacked(path)) yield* this.#add(path, child(source, name), [...sources, source]);
      const isAdded = entries.length + obstacles.length > before;
      if (!isAdded && (folder === '' || this.#ships(folder))) leftOut.push(path);
      yield;
    }
  }

  #ships(path: string): boolean {
    return this.rules.layout.some((part) => isWithin(part, path)) || this.rules.includes.has(path);
  }

  *#add(path: string, place: string, sources: readonly string[]): Steps {
    const { layout, includes } = this.rules;
    const { entries, obstacles } = this.contents;
    const ships = this.#ships(path);
    const isWanted = ships || layout.some((part) => isWithin(path, part)) || includes.leadInto(path);
    if (!isWanted && !includes.mayReachBelow(path)) return;

    const target = yield* step(() => this.files.follow(place));
    // A wildcard follows no link, so one that nobody asked for stops nothing.
    if (!isWanted && target?.path !== place) return;
    if (!ships && target && target.kind !== 'folder') return;
    const reason = !target
      ? 'is a link that dangles or loops, or cannot be read'
      : (this.#whyNotFollowed(target.path, sources) ??
        (target.kind === 'other' ? 'is neither a file nor a folder' : undefined));
    if (reason) obstacles.push({ path, reason });
    if (reason || !target) return;

    const isFolder = target.kind === 'folder';
    const length = entries.push({ path, source: target.path, isFolder, size: isFolder ? 0 : target.size });
    if (isFolder) yield* this.addAllIn(path, target.path, sources);
    else if (!includes.names(path)) yield* this.#refuseSecret(path, target.path);
    if (!ships && entries.length === length) entries.pop();
  }

  #whyNotFollowed(source: string, sources: readonly string[]): string | undefined {
    if (!isWithin(this.root, source)) return 'is a link that leaves the package';
    if (sources.some((folder) => isWithin(source, folder))) return 'is a link to a folder that holds it';
    return relative(this.root, source).split('/').includes('.git') ? 'is a link into .git' : undefined;
  }

  *#refuseSecret(path: string, source: string): Steps {
    const named = [path, source].map((each) => secretNamed(basename(each), this.rules.secretNames)).find(Boolean);
    const secret = named ?? (yield* step(() => secretIn(this.files, source)));
    if (!secret) return;
    // The editor shows this too, and has no such flag of its own.
    const reason = `is ${secret}. Move it out, or give this very path to waybill pack --include`;
    this.contents.obstacles.push({ path, reason });
  }
}

export function* contentsOf(files: PackageFiles, rules: ContentRules): Steps<Contents> {
  const root = (yield* step(() => files.follow(files.folder)))?.path ?? files.folder;
  const collector = new Collector(files, root, rules);
  yield* collector.addAllIn('', root, []);
  return collector.contents;
}
