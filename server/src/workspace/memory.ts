import type { Evidence, Fact, Known, PackageFiles, SlowFact, Steps } from '../core/package-files';
import { Disk } from './disk';
import type { FileSystem } from './file-system';

// More files than this are not looked at again on a keystroke, but only after a file event or a save.
const MAX_CONFIRMED = 64;

/** What an editor's session does for the memories that it keeps. */
export interface Keeper {
  /** How many file events there have been. */
  readonly events: number;
  /** Does some work for a package, at once or in the background. `done` gets nothing where it fails. */
  start<T>(path: string, work: () => Steps<T>, done: (result: T | undefined) => void): void;
}

type Look = (disk: Disk) => PackageFiles;

/** A disk that notes all that is asked of it. Each stamp is taken first, so that a change during a read shows next time. */
function witnessing({ fileSystem, buffers }: Disk, events: number): { disk: Disk; evidence: Evidence } {
  const evidence = {
    stamps: new Map<string, string | undefined>(),
    buffers: new Map<string, string | undefined>(),
    events,
  };
  const noted = (path: string): string => {
    if (!evidence.stamps.has(path)) evidence.stamps.set(path, fileSystem.stamp(path));
    return path;
  };
  const witness: FileSystem = {
    list: (folder) => fileSystem.list(noted(folder)),
    stat: (path) => fileSystem.stat(noted(path)),
    realPath: (path) => fileSystem.realPath(path),
    stamp: (path) => fileSystem.stamp(noted(path)),
    read: (path, ...rest) => fileSystem.read(noted(path), ...rest),
  };
  return { disk: new Disk(witness, (path) => evidence.buffers.set(path, buffers(path)).get(path)), evidence };
}

/** What is known of one package's files from one check to the next. */
export class PackageMemory {
  /** By path, so that a save hashes only the file that was saved. */
  readonly digests = new Map<string, { readonly stamp: string; readonly hex: string }>();
  readonly #underWay = new Set<object>();

  constructor(
    private readonly keeper: Keeper,
    private readonly path: string,
  ) {}

  get isBusy(): boolean {
    return this.#underWay.size > 0;
  }

  recall<T>(fact: Fact<T>, inputs: readonly string[], disk: Disk, look: Look): T {
    const [known, input] = [fact.known.get(this), inputs.join('\n')];
    if (known?.input === input && this.#holds(known.evidence, disk)) return known.value;
    const witness = witnessing(disk, this.keeper.events);
    const value = fact.work(look(witness.disk), inputs);
    if (!disk.fileSystem.isLacking) fact.known.set(this, { input, value, evidence: witness.evidence });
    return value;
  }

  whenReady<T>(fact: SlowFact<T>, disk: Disk, look: Look): T | undefined {
    const known = fact.known.get(this);
    if (!this.#underWay.has(fact) && !(known && this.#holds(known.evidence, disk))) {
      this.#underWay.add(fact);
      this.keeper.start(
        this.path,
        () => this.#learn(fact, disk, look),
        (learnt) => {
          this.#underWay.delete(fact);
          if (learnt) fact.known.set(this, learnt);
        },
      );
    }
    return fact.known.get(this)?.value;
  }

  *#learn<T>(fact: SlowFact<T>, disk: Disk, look: Look): Steps<Known<T>> {
    const witness = witnessing(disk, this.keeper.events);
    return { input: '', value: yield* fact.work(look(witness.disk)), evidence: witness.evidence };
  }

  #holds({ stamps, buffers, events }: Evidence, disk: Disk): boolean {
    for (const [path, text] of buffers) if (disk.buffers(path) !== text) return false;
    if (stamps.size > MAX_CONFIRMED) return events === this.keeper.events;
    for (const [path, stamp] of stamps) if (disk.fileSystem.stamp(path) !== stamp) return false;
    return true;
  }
}
