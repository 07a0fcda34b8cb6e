import { Manifest } from '../core/manifest';

// A tree takes about ten bytes for each character of its text, so this allows about 80 MB.
const MAX_CHARACTERS = 8_000_000;

type Parsed = Pick<Manifest, 'format' | 'document' | 'storage'>;

/**
 * Keeps the trees that a snapshot's index has parsed until they are checked. Once `MAX_CHARACTERS` is used up, the
 * remaining manifests are parsed a second time for their check.
 */
export class ParsedManifests {
  readonly #byPath = new Map<string, Parsed>();
  #characters = 0;

  /** Its sites are not kept, since they are larger than the tree and quick to make again. */
  keep({ path, format, document, storage }: Manifest): void {
    this.#characters += document.text.length;
    if (this.#characters <= MAX_CHARACTERS) this.#byPath.set(path, { format, document, storage });
  }

  /** Gives each only once, so that its memory is freed after its check. */
  take(path: string): Manifest | undefined {
    const parsed = this.#byPath.get(path);
    this.#byPath.delete(path);
    return parsed && new Manifest(path, parsed.format, parsed.document, parsed.storage);
  }
}
