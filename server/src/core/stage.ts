import { KIB } from '../base/wording';
import type { Item, Place } from '../preview/model';
import type { Context } from './context';
import { readableFileAt } from './files';
import type { Finding } from './rule';
import type { Site } from './site';

const MAX_IMAGE_BYTES = 256 * KIB;
const IMAGE_TYPES = new Map(
  Object.entries({ png: 'png', svg: 'svg+xml', jpg: 'jpeg', jpeg: 'jpeg', gif: 'gif', webp: 'webp', ico: 'x-icon' }),
);
const IMAGE_URL = /^data:image\/[\w+.-]+[;,]/;
const EMOJI = /^\p{Extended_Pictographic}[\p{Extended_Pictographic}\p{Emoji_Component}]{0,12}$/u;

/** What a format resolves a preview with: the manifest, and the means to tie items to their source and their faults. */
export class Stage {
  readonly root: Site;
  /** The first finding at or under each pointer. */
  readonly #problems = new Map<string, Finding>();

  constructor(
    readonly context: Context,
    readonly findings: readonly Finding[],
  ) {
    this.root = context.manifest.root;
    for (const finding of findings.toReversed().filter(({ severity }) => severity !== 'info')) {
      for (let { pointer } = finding; pointer; pointer = pointer.slice(0, pointer.lastIndexOf('/'))) {
        this.#problems.set(pointer, finding);
      }
    }
  }

  problemAt(...sites: readonly Site[]): string | undefined {
    return sites.map((site) => this.#problems.get(site.pointer)?.message).find(Boolean);
  }

  /** An item that leads to `site` and is marked with the first fault at or under it. */
  item(site: Site, item: Item): Item {
    const { manifest } = this.context;
    return { source: manifest.placeOf(site), problem: this.problemAt(site), ...item };
  }

  /** One item for each entry of a list, or one that says why the list cannot be read. */
  each(list: Site, toItem: (entry: Site) => Item): Item[] {
    const problem = list.items.length === 0 && this.problemAt(list);
    return problem ? [this.item(list, { label: String(list.key), literal: true })] : list.items.map(toItem);
  }

  /** An item for a field that is written or at fault; none for one that is simply absent. */
  optional(site: Site, toItem: (text: string) => Item): Item[] {
    return site.written || this.problemAt(site) ? [this.item(site, toItem(site.written || '?'))] : [];
  }

  /** The file that a path field resolves to. */
  file(site: Site): Place | undefined {
    const path = readableFileAt(site, this.context);
    return path === undefined ? undefined : { path };
  }

  /** An icon field as something that a page can show without the network. */
  icon(site: Site): string | undefined {
    const text = site.text ?? '';
    if (EMOJI.test(text) || IMAGE_URL.test(text)) return text;
    const path = readableFileAt(site, this.context);
    const type = IMAGE_TYPES.get(text.slice(text.lastIndexOf('.') + 1).toLowerCase());
    const bytes = path && type && !this.problemAt(site) && this.context.files?.head(path, MAX_IMAGE_BYTES);
    if (!bytes || bytes.length === MAX_IMAGE_BYTES) return undefined;
    return `data:image/${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
  }
}
