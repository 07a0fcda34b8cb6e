import { toHex } from '../base/bytes';
import { remembered } from '../base/collections';
import { child, relative } from '../base/paths';
import { KIB } from '../base/wording';
import type { Entry, Evidence, Fact, Lookup, PackageFiles, SlowFact, Steps } from '../core/package-files';
import { type Hasher, portableHasher } from '../libraries/signatures.lazy';
import type { Disk } from './disk';
import { ABSENT, attempt, FileError } from './file-system';
import { Ignores } from './ignores';
import { lookUp } from './lookup';
import type { PackageMemory } from './memory';
import { walk, type WalkOptions } from './walk';

// Enough for any package, and few enough that a manifest at the root of a large repository still completes at once.
const MAX_LISTED = 5000;
const HASHED_AT_ONCE = 256 * KIB;
// One for all hashing, since spent buffers would pile up by tens of megabytes before V8 frees them.
let scratch: Uint8Array | undefined;

export interface FolderOptions {
  /** Without one, nothing outlasts this object, and slow facts are worked out on the spot. */
  readonly memory?: PackageMemory;
  readonly hasher?: () => Hasher;
}

function finished<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

const NO_EVIDENCE: Evidence = { stamps: new Map(), buffers: new Map(), events: 0 };

export class PackageFolder implements PackageFiles {
  readonly #lookups = new Map<string, Lookup>();
  readonly #texts = new Map<string, { text: string | undefined }>();
  #listed: string[] | undefined;

  constructor(
    private readonly disk: Disk,
    readonly folder: string,
    private readonly options: FolderOptions = {},
  ) {}

  find(relativePath: string): Lookup {
    return remembered(this.#lookups, relativePath, () => lookUp(this.disk, this.folder, relativePath));
  }

  bytes(path: string, length: number, from?: number): Uint8Array | undefined {
    return this.disk.bytes(path, length, from);
  }

  text(path: string, limit: number): string | undefined {
    const buffer = this.buffer(path);
    if (buffer !== undefined) return buffer.length > limit ? undefined : buffer;
    return remembered(this.#texts, path, () => ({ text: this.disk.text(path, limit) })).text;
  }

  isAbsent(path: string): boolean {
    const content = attempt(() => this.disk.fileSystem.read(path, () => 0));
    return content instanceof FileError && content.reason === ABSENT;
  }

  buffer(path: string): string | undefined {
    return this.disk.buffers(path);
  }

  sizeOf(path: string): number | undefined {
    return this.disk.fileSystem.stat(path)?.size;
  }

  list(): string[] {
    if (this.#listed) return this.#listed;
    const paths: string[] = [];
    for (const entries of this.#entries({ ignores: undefined })) {
      for (const { path, kind } of entries) {
        if (kind === 'file' || kind === 'link') paths.push(relative(this.folder, path));
      }
      if (paths.length >= MAX_LISTED) break;
    }
    return (this.#listed = paths.slice(0, MAX_LISTED));
  }

  walk(which: 'all' | 'tracked'): Iterable<Entry[]> {
    return this.#entries(
      which === 'all' ? { ignores: undefined, everything: true } : { ignores: Ignores.above(this.disk, this.folder) },
    );
  }

  *digest(path: string): Steps<string | undefined> {
    const { memory, hasher = portableHasher } = this.options;
    const stamp = memory && this.disk.fileSystem.stamp(path);
    const known = memory?.digests.get(path);
    if (known && known.stamp === stamp) return known.hex;
    const hash = hasher();
    for (let from = 0, isWhole = false; !isWhole; from += HASHED_AT_ONCE) {
      const bytes = this.disk.bytes(path, HASHED_AT_ONCE, from, (scratch ??= new Uint8Array(HASHED_AT_ONCE)));
      if (!bytes) return undefined;
      hash.update(bytes);
      isWhole = bytes.length < HASHED_AT_ONCE;
      yield;
    }
    const hex = toHex(hash.digest());
    if (stamp) memory.digests.set(path, { stamp, hex });
    return hex;
  }

  recall<T>(fact: Fact<T>, input: readonly string[] = []): T {
    const { memory } = this.options;
    return this.#once(fact, input, () =>
      memory ? memory.recall(fact, input, this.disk, this.#on) : fact.work(this, input),
    );
  }

  whenReady<T>(fact: SlowFact<T>): T | undefined {
    const { memory } = this.options;
    return memory ? memory.whenReady(fact, this.disk, this.#on) : this.#once(fact, [], () => finished(fact.work(this)));
  }

  readonly #on = (disk: Disk): PackageFiles => new PackageFolder(disk, this.folder, this.options);

  /** Several rules ask for the same fact in one check. */
  #once<T>({ known }: Fact<T> | SlowFact<T>, inputs: readonly string[], work: () => T): T {
    const input = inputs.join('\n');
    const last = known.get(this);
    if (last?.input === input) return last.value;
    const value = work();
    known.set(this, { input, value, evidence: NO_EVIDENCE });
    return value;
  }

  *#entries(options: WalkOptions): Iterable<Entry[]> {
    const unread: Entry[] = [];
    const onUnreadable = ({ path }: FileError): unknown => unread.push({ path, kind: 'unreadable folder' });
    for (const { folder, listing, ignores } of walk(this.disk, this.folder, {
      ...options,
      shallowFirst: true,
      onUnreadable,
    })) {
      yield [...listing].flatMap(([name, kind]) => {
        const path = child(folder, name);
        return kind === 'folder' || ignores?.covers(path, false) ? [] : { path, kind };
      });
      this.disk.forgetMostListings();
    }
    yield unread;
  }
}
