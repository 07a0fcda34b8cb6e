import { toBase64 } from '../../base/bytes';
import { withoutBackticks } from '../../base/markdown';
import { KIB } from '../../base/wording';
import type { Context } from '../../core/context';
import { readableFileAt } from '../../core/files';
import { inertValueAt } from '../../core/inert';
import { ifRead } from '../../core/package-files';
import { isEmoji, markOf, type PreviewBuilder } from '../../core/preview-builder';
import type { Finding } from '../../core/rule';
import type { Site } from '../../core/site';
import { type Item, type Mark, type Note, note, type Place } from '../../preview/model';

const MAX_IMAGE_BYTES = 256 * KIB;
const IMAGE_TYPES = new Map(
  Object.entries({ png: 'png', svg: 'svg+xml', jpg: 'jpeg', jpeg: 'jpeg', gif: 'gif', webp: 'webp', ico: 'x-icon' }),
);
const IMAGE_URL = /^data:image\/[\w+.-]+[;,]/;

class Builder implements PreviewBuilder {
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

  markAt(...sites: readonly Site[]): Mark {
    return markOf(sites.map((site) => this.#problems.get(site.pointer)).find(Boolean));
  }

  isAtFault(site: Site): boolean {
    return this.#problems.has(site.pointer);
  }

  notes(...sites: readonly Site[]): Note[] {
    return sites.flatMap((site) => {
      const text = site.node && (site.field.meaning.inert ?? inertValueAt(site));
      if (!text) return site.items.flatMap((item) => this.notes(item));
      if (this.#noted.has(text)) return [];
      this.#noted.add(text);
      return [note(withoutBackticks(text))];
    });
  }

  item(site: Site, item: Item): Item {
    const { manifest } = this.context;
    return { source: manifest.placeOf(site), ...this.markAt(site), ...item };
  }

  each(list: Site, toItem: (entry: Site) => Item): Item[] {
    const isUnreadable = list.items.length === 0 && this.isAtFault(list);
    return isUnreadable ? [this.item(list, { label: String(list.key), literal: true })] : list.items.map(toItem);
  }

  optional(site: Site, toItem: (text: string) => Item): Item[] {
    return site.written || this.isAtFault(site) ? [this.item(site, toItem(site.written || '?'))] : [];
  }

  file(site: Site): Place | undefined {
    const path = readableFileAt(site, this.context);
    return path === undefined ? undefined : { path };
  }

  icon(site: Site): string | undefined {
    const text = site.text ?? '';
    if (isEmoji(text) || IMAGE_URL.test(text)) return text;
    const path = readableFileAt(site, this.context);
    return path === undefined || this.isAtFault(site) ? undefined : this.image(path);
  }

  image(path: string): string | undefined {
    const type = IMAGE_TYPES.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
    const bytes = type && ifRead(this.context.files?.bytes(path, MAX_IMAGE_BYTES));
    if (!bytes || bytes.length === MAX_IMAGE_BYTES) return undefined;
    return `data:image/${type};base64,${toBase64(bytes)}`;
  }
}

export const previewBuilder = (context: Context, findings: readonly Finding[]): PreviewBuilder =>
  new Builder(context, findings);
