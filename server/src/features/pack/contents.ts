import { inByteOrder, toLatin1 } from '../../base/bytes';
import { child, dirname, isWithin, relative } from '../../base/paths';
import { KIB } from '../../base/wording';
import { type FileStat, ifRead, type PackageFiles } from '../../core/package-files';
import { step, type Steps } from '../../engine/steps';
import { isLfsPointer } from '../../packing/lfs';
import { secretInHead, secretNamed, whySecretStops } from '../../packing/secrets';
import { PackSelection } from '../../packing/selection';

// Which of a package's files go into its archive.

export interface Shipped {
  /** From the package's folder. */
  readonly path: string;
  /** The whole path that it is read from, without links. */
  readonly source: string;
  readonly isFolder: boolean;
  readonly size: number;
  /** The user has included its exact path, so it ships even if it is a secret. */
  readonly isNamed: boolean;
  /** It is a link to a file in another folder. Its copy will lack what lies beside that file. */
  readonly isFarLink: boolean;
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
  /** The paths that do not ship. It lists those at the top level, and any that are never packed. */
  readonly leftOut: string[];
  readonly obstacles: Obstacle[];
  /** False if the search gave up at its limit. */
  isWhole: boolean;
}

export interface ContentRules {
  readonly selection: PackSelection;
  readonly isNeverPacked: (path: string) => boolean;
  /** What packing itself has written. It is never packed, and nobody needs to be told so. */
  readonly isOutput: (path: string) => boolean;
  readonly secretNames: readonly string[];
  readonly maxEntries: number;
  /** No file is opened, so no secret is found. */
  readonly isNamesOnly?: boolean;
}

// Nearly every secret shows in this much of its file. Packing reads the rest.
const HEAD_BYTES = 8 * KIB;

interface LinkTarget extends FileStat {
  readonly path: string;
}

function targetOf(files: PackageFiles, path: string): LinkTarget | undefined {
  const stat = files.stat(path);
  return stat && { ...stat, path: files.realPath(path) };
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
    const { selection, isNeverPacked } = this.rules;
    const names = yield* step(() => this.files.namesIn(source));
    if (!names && selection.has(folder)) obstacles.push({ path: folder, reason: 'cannot be read' });

    for (const name of inByteOrder(names ?? [])) {
      this.contents.isWhole &&= entries.length < this.rules.maxEntries;
      if (!this.contents.isWhole) return;
      const [path, before] = [folder ? `${folder}/${name}` : name, entries.length + obstacles.length];
      if (this.rules.isOutput(path)) continue;
      if (!isNeverPacked(path) && !selection.isClutter(path)) {
        yield* this.#add(path, child(source, name), [...sources, source]);
      }
      const isAdded = entries.length + obstacles.length > before;
      if (!isAdded && (folder === '' || selection.has(folder))) leftOut.push(path);
      yield;
    }
  }

  *#add(path: string, place: string, sources: readonly string[]): Steps {
    const { selection } = this.rules;
    const { includes } = selection;
    const { entries, obstacles } = this.contents;
    const ships = selection.has(path);
    const isWanted = ships || selection.leadsInto(path);
    if (!isWanted && !includes.mayReachBelow(path)) return;

    const target = yield* step(() => targetOf(this.files, place));
    // A wildcard does not follow links. So a link that was not included by name is skipped, and is no obstacle.
    if (!isWanted && target?.path !== place) return;
    if (!ships && target && target.kind !== 'folder') return;
    const reason = this.#whyNotPacked(path, target, sources);
    if (reason) obstacles.push({ path, reason });
    if (reason || !target) return;

    const isFolder = target.kind === 'folder';
    const entry = {
      path,
      source: target.path,
      isFolder,
      size: isFolder ? 0 : target.size,
      isNamed: includes.names(path),
      isFarLink: !isFolder && dirname(target.path) !== dirname(place),
    };
    const length = entries.push(entry);
    if (isFolder) yield* this.addAllIn(path, target.path, sources);
    else if (!this.rules.isNamesOnly) {
      const fault = yield* step(() => this.#faultInFile(entry));
      if (fault) obstacles.push({ path, reason: fault });
    }
    if (!ships && entries.length === length) entries.pop();
  }

  #whyNotPacked(path: string, target: LinkTarget | undefined, sources: readonly string[]): string | undefined {
    if (/\p{Cc}/u.test(path)) return 'has a control character in its name';
    // A listing has U+FFFD for each byte that is not UTF-8, and no file has that name.
    if (!target && path.includes('\uFFFD')) return 'has a name that is not UTF-8. Rename it';
    if (!target) return 'is a link that dangles or loops, or cannot be read';
    if (target.kind === 'other') return 'is neither a file nor a folder';
    const source = target.path;
    if (!isWithin(this.root, source)) return 'is a link that leaves the package';
    if (sources.some((folder) => isWithin(source, folder))) return 'is a link to a folder that holds it';
    return relative(this.root, source).split('/').includes('.git') ? 'is a link into .git' : undefined;
  }

  /** Remote files are not fetched for this, and cannot be packed either. */
  #faultInFile({ path, source, isNamed }: Shipped): string | undefined {
    const { files, rules } = this;
    const head = toLatin1((files.isRemote ? undefined : ifRead(files.bytes(source, HEAD_BYTES))) ?? new Uint8Array());
    if (isLfsPointer(head)) return 'is a Git LFS pointer, and not the file\'s content. Run "git lfs pull"';
    const named = secretNamed(path, rules.secretNames, head) ?? secretNamed(source, rules.secretNames, head);
    const secret = isNamed ? undefined : (named ?? secretInHead(path, head));
    return secret && whySecretStops(secret);
  }
}

export function* contentsOf(files: PackageFiles, rules: ContentRules): Steps<Contents> {
  const root = yield* step(() => files.realPath(files.folder));
  const collector = new Collector(files, root, rules);
  yield* collector.addAllIn('', root, []);
  return collector.contents;
}
