import type { Storage } from '../core/manifest';
import type { Engine } from '../engine/engine';
import { query, Variable } from '../engine/query';
import type { Detected } from '../formats/detect';

/** A file's unsaved text, which takes precedence over the disk. */
export interface TextBuffer {
  readonly text: string;
  /** The encoding, if known. An editor does not send it, so it is otherwise read from the saved file. */
  readonly storage?: Storage;
  /** The editor has reported the file's deletion since the last edit. */
  readonly wasDeleted?: boolean;
  /** In place of detection, for a document that keeps its flavour while it is half typed. `none` is a foreign one. */
  readonly detected?: Detected | 'none';
}

const bufferAt = query((buffers: Buffers, path: string) => buffers.byName.get(path));

export class Buffers {
  /** By path, and by identity too where a link leads there. */
  readonly byName = new Map<string, TextBuffer>();
  readonly #identities = new Map<string, string>();
  readonly #hasLinks = new Variable(false);

  constructor(
    readonly engine: Engine,
    private readonly identityOf: (path: string) => string,
  ) {}

  get(path: string): TextBuffer | undefined {
    return bufferAt(this, path) ?? (this.#hasLinks.get() ? bufferAt(this, this.identityOf(path)) : undefined);
  }

  /** The path under which a file is open, where a link makes that another. */
  pathOf(path: string): string | undefined {
    const buffer = this.get(path);
    return buffer && [...this.#identities.keys()].find((each) => this.byName.get(each) === buffer);
  }

  set(path: string, buffer: TextBuffer | undefined): void {
    const identity = this.#identities.get(path) ?? this.identityOf(path);
    if (buffer) this.#identities.set(path, identity);
    else this.#identities.delete(path);
    if (identity !== path) this.#hasLinks.set(true);
    for (const name of [path, identity]) {
      if (buffer) this.byName.set(name, buffer);
      else this.byName.delete(name);
      bufferAt.invalidate(this, name);
    }
  }
}
