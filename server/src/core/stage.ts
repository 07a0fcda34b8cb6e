import { toBase64 } from '../base/bytes';
import { withoutBackticks } from '../base/markdown';
import { KIB } from '../base/wording';
import { type Item, type Mark, type Note, note, type Place } from '../preview/model';
import type { Context } from './context';
import { readableFileAt } from './files';
import { inertValueAt } from './inert';
import type { Finding } from './rule';
import type { Site } from './site';

const MAX_IMAGE_BYTES = 256 * KIB;
const IMAGE_TYPES = new Map(
  Object.entries({ png: 'png', svg: 'svg+xml', jpg: 'jpeg', jpeg: 'jpeg', gif: 'gif', webp: 'webp', ico: 'x-icon' }),
);
const IMAGE_URL = /^data:image\/[\w+.-]+[;,]/;
const EMOJI =
  /^(?:\p{Extended_Pictographic}|\p{Regional_Indicator}|[\d#*]\uFE0F)[\p{Extended_Pictographic}\p{Emoji_Component}]{0,12}$/u;

export const isEmoji = (text: string): boolean => EMOJI.test(text);

export const markOf = (finding: Finding | undefined): Mark => ({
  problem: finding?.message,
  severity: finding && (finding.severity === 'error' ? 'error' : 'warning'),
});

/** What a format resolves a preview with: the manifest, and the means to tie items to their source and their faults. */
export class Stage {
  readonly root: Site;
  /** The first of the gravest findings at or under each pointer. */
  readonly #problems = new Map<string, Finding>();

  readonly #noted = new Set<string>();

  constructor(
    readonly context: Context,
    readonly findings: readonly Finding[],
  ) {
    this.root = context.manifest.root;
    const ranked = (['error', 'warning'] as const).flatMap((level) =>
      findings.filter(({ severity }) => severity === level),
    );
    for (const finding of ranked.reverse()) {
      for (let { pointer } = finding; pointer; pointer = pointer.slice(0, pointer.lastIndexOf('/'))) {
        this.#problems.set(pointer, finding);
      }
    }
  }

  /** The first fault at or under one of these sites. */
  markAt(...sites: readonly Site[]): Mark {
    return markOf(sites.map((site) => this.#problems.get(site.pointer)).find(Boolean));
  }

  isAtFault(site: Site): boolean {
    return this.#problems.has(site.pointer);
  }

  /** A note for each part at or under these sites that is written and has no effect yet. None is given twice. */
  notes(...sites: readonly Site[]): Note[] {
    return sites.flatMap((site) => {
      const text = site.node && (site.field.meaning.inert ?? inertValueAt(site));
      if (!text) return site.items.flatMap((item) => this.notes(item));
      if (this.#noted.has(text)) return [];
      this.#noted.add(text);
      return [note(withoutBackticks(text))];
    });
  }

  /** An item that leads to `site` and is marked with the first fault at or under it. */
  item(site: Site, item: Item): Item {
    const { manifest } = this.context;
    return { source: manifest.placeOf(site), ...this.markAt(site), ...item };
  }

  /** One item for each entry of a list, or one that says why the list cannot be read. */
  each(list: Site, toItem: (entry: Site) => Item): Item[] {
    const isUnreadable = list.items.length === 0 && this.isAtFault(list);
    return isUnreadable ? [this.item(list, { label: String(list.key), literal: true })] : list.items.map(toItem);
  }

  /** An item for a field that is written or at fault; none for one that is simply absent. */
  optional(site: Site, toItem: (text: string) => Item): Item[] {
    return site.written || this.isAtFault(site) ? [this.item(site, toItem(site.written || '?'))] : [];
  }

  /** The file that a path field resolves to. */
  file(site: Site): Place | undefined {
    const path = readableFileAt(site, this.context);
    return path === undefined ? undefined : { path };
  }

  /** An icon field as something that a page can show without the network. */
  icon(site: Site): string | undefined {
    const text = site.text ?? '';
    if (isEmoji(text) || IMAGE_URL.test(text)) return text;
    const path = readableFileAt(site, this.context);
    return path === undefined || this.isAtFault(site) ? undefined : this.image(path);
  }

  image(path: string): string | undefined {
    const type = IMAGE_TYPES.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
    const bytes = type && this.context.files?.bytes(path, MAX_IMAGE_BYTES);
    if (!bytes || bytes.length === MAX_IMAGE_BYTES) return undefined;
    return `data:image/${type};base64,${toBase64(bytes)}`;
  }
}
