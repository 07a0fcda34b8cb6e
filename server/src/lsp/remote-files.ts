import limitTo from 'p-limit';
import { fromBase64, toBase64 } from '../base/bytes';
import { remembered } from '../base/collections';
import { ancestors, basename, dirname, isWithin } from '../base/paths';
import { MIB } from '../base/wording';
import {
  ABSENT,
  attempt,
  type Content,
  FileError,
  type FileSystem,
  type Listing,
  type Stat,
} from '../workspace/file-system';
import type { FileAnswer, FileRequests } from './protocol';
import { toUri } from './uris';

// For each of the two kinds of work, so that a scan of the workspace never holds up an open manifest.
const MAX_IN_FLIGHT = 8;
// Past this, the background fetches no more content, so that a signed package is not downloaded whole.
const MAX_BACKGROUND_BYTES = 64 * MIB;

export type Urgency = 'now' | 'background';

export type AskClient = <Method extends keyof FileRequests>(
  method: Method,
  params: FileRequests[Method]['params'],
) => Promise<FileAnswer<FileRequests[Method]['result']>>;

/** A run's result, or what to wait for before it is run again. */
export type Attempt<T> =
  { readonly value: T; readonly fetching?: undefined } | { readonly partial?: T; readonly fetching: Promise<unknown> };

interface Slot<T> {
  answer?: FileAnswer<T>;
  readonly fetching: Partial<Record<Urgency, Promise<void>>>;
}

/**
 * The client's files. Nothing here can wait for one, so what is not here yet fails as unreadable, and is fetched.
 * Whoever asked runs again once it has come.
 */
export class RemoteFiles implements FileSystem {
  readonly #listings = new Map<string, Slot<Listing>>();
  readonly #stats = new Map<string, Slot<Stat>>();
  readonly #contents = new Map<string, Slot<Uint8Array>>();
  readonly #stamps = new Map<string, number>();
  readonly #limits = { now: limitTo(MAX_IN_FLIGHT), background: limitTo(MAX_IN_FLIGHT) };
  #run: { readonly urgency: Urgency; readonly lacking: Set<Promise<void>> } | undefined;
  #clock = 0;
  #backgroundBytes = 0;

  constructor(
    private readonly ask: AskClient,
    private readonly roots: () => readonly string[],
  ) {}

  get isLacking(): boolean {
    return (this.#run?.lacking.size ?? 0) > 0;
  }

  attempt<T>(urgency: Urgency, action: () => T): Attempt<T> {
    const [outer, lacking] = [this.#run, new Set<Promise<void>>()];
    this.#run = { urgency, lacking };
    try {
      const value = action();
      return lacking.size > 0 ? { partial: value, fetching: Promise.all(lacking) } : { value };
    } catch (error) {
      // A refusal may rest on what was lacking.
      if (lacking.size > 0) return { fetching: Promise.all(lacking) };
      throw error;
    } finally {
      this.#run = outer;
    }
  }

  list(folder: string): Listing {
    this.#refuseOutside(folder);
    return this.#get(this.#listings, folder, async (uri) => {
      const answer = await this.ask('waybill/fs/list', { uri });
      return 'value' in answer ? { value: new Map(answer.value) } : answer;
    });
  }

  /** A folder's listing answers for all that is not in it, and is needed anyway. */
  stat(path: string): Stat | undefined {
    const result = attempt((): Stat | undefined => {
      const kind = this.roots().includes(path) ? 'folder' : this.list(dirname(path)).get(basename(path));
      if (kind !== 'file' && kind !== 'link') return kind && { kind, size: 0 };
      return this.#get(this.#stats, path, (uri) => this.ask('waybill/fs/stat', { uri }));
    });
    return result instanceof FileError ? undefined : result;
  }

  /** The client does not say where a link leads. */
  realPath(path: string): string | undefined {
    const listing = this.#listings.get(dirname(path))?.answer;
    return listing && 'value' in listing && listing.value.get(basename(path)) === 'link' ? undefined : path;
  }

  stamp(path: string): string {
    if (!this.#stamps.has(path)) this.#stamps.set(path, ++this.#clock);
    return String(this.#stamps.get(path));
  }

  read(path: string, wanted: (size: number) => number, from = 0): Content {
    this.#refuseOutside(dirname(path));
    const isUrgent = this.#run?.urgency === 'now';
    const bytes = this.#get(this.#contents, path, async (uri) => {
      if (!isUrgent && this.#backgroundBytes > MAX_BACKGROUND_BYTES) {
        return { reason: 'is past what is fetched unasked' };
      }
      const answer = await this.ask('waybill/fs/read', { uri });
      const fetched = 'value' in answer ? { value: fromBase64(answer.value) } : answer;
      if (!isUrgent && 'value' in fetched) this.#backgroundBytes += fetched.value.length;
      return fetched;
    });
    return { size: bytes.length, bytes: bytes.subarray(from, from + wanted(bytes.length)) };
  }

  async write(path: string, content: string | Uint8Array, expected?: Uint8Array): Promise<void> {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    const answer = await this.ask('waybill/fs/write', {
      uri: toUri(path),
      content: toBase64(bytes),
      expected: expected && toBase64(expected),
    });
    this.forget([path]);
    if ('reason' in answer) throw new FileError(path, answer.reason);
  }

  /** Drops what is known of these paths, of all under them and of the folders above. Without any, of everything. */
  forget(paths?: readonly string[]): void {
    const [changed, above] = [new Set(paths), new Set(paths?.flatMap(ancestors))];
    const isTouched = (path: string): boolean =>
      !paths || above.has(path) || ancestors(path).some((each) => changed.has(each));
    for (const slots of [this.#listings, this.#stats, this.#contents]) {
      for (const [path, { answer }] of slots) {
        // A failure gets another try too.
        if (!isTouched(path) && !(answer && 'reason' in answer && answer.reason !== ABSENT)) continue;
        slots.delete(path);
        this.#stamps.delete(path);
      }
    }
    for (const path of this.#stamps.keys()) if (isTouched(path)) this.#stamps.delete(path);
    if (!paths) this.#backgroundBytes = 0;
  }

  /** The folders above the workspace are not asked for, and are not known to lack anything. */
  #refuseOutside(folder: string): void {
    const roots = this.roots();
    if (roots.some((root) => isWithin(folder, root)) && !roots.some((root) => isWithin(root, folder))) {
      throw new FileError(folder, 'is outside the workspace');
    }
  }

  #get<T>(slots: Map<string, Slot<T>>, path: string, fetch: (uri: string) => Promise<FileAnswer<T>>): T {
    const slot = remembered(slots, path, (): Slot<T> => ({ fetching: {} }));
    if (slot.answer && 'value' in slot.answer) return slot.answer.value;
    if (slot.answer) throw new FileError(path, slot.answer.reason);
    if (this.#run) {
      const { urgency, lacking } = this.#run;
      slot.fetching[urgency] ??= this.#limits[urgency](async () => {
        slot.answer ??= await fetch(toUri(path)).catch(() => ({ reason: 'cannot be read' }));
      });
      lacking.add(slot.fetching[urgency]);
    }
    throw new FileError(path, 'is not here yet');
  }
}
