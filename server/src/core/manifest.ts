import { getOrCreate } from '../base/collections';
import { basename, dirname } from '../base/paths';
import { MIB } from '../base/wording';
import type { Document, Edit } from '../document/document';
import type { Decoded } from '../document/encoding';
import { isOneLine } from '../document/layout';
import { Lines } from '../document/lines';
import { inOrder, type TextEdit } from '../document/text-edit';
import { isContainer, type Node, type Span } from '../document/tree';
import { bind } from './bind';
import { type Field, readField } from './field';
import type { Format } from './format';
import type { Location } from './location';
import type { Meaning } from './meaning';
import { type Names, namesFrom } from './names';
import type { Site } from './site';

export const MAX_BYTES = 16 * MIB;

/** How the manifest is stored. */
export interface Storage extends Omit<Decoded, 'text'> {
  /** It is over `MAX_BYTES`, and its text was not kept. */
  readonly oversized: boolean;
}

export const PLAIN_UTF8: Storage = { encoding: 'UTF-8', exact: true, oversized: false };

const fields = new WeakMap<Format, Field>();

export const rootField = (format: Format): Field => getOrCreate(fields, format, () => readField(format.schema()));

/** A document that is known to be of a format, joined to that format's schema. */
export class Manifest {
  readonly root: Site;
  /** Every written site, in the order of the text. */
  readonly sites: readonly Site[];
  readonly lines: Lines;

  constructor(
    /** An absolute path, or the URI of a document that has none. */
    readonly path: string,
    readonly format: Format,
    readonly document: Document,
    readonly storage: Storage,
  ) {
    ({ root: this.root, sites: this.sites } = bind(
      rootField(format),
      document.tooDeep || storage.oversized ? undefined : document.root,
    ));
    this.lines = new Lines(document.text);
  }

  /** The same file with another text. */
  withText(text: string): Manifest {
    return new Manifest(this.path, this.format, this.format.syntax.parse(text), this.storage);
  }

  /** What a new package in its folder would be called. */
  get names(): Names {
    return namesFrom(this.path.includes('/') ? basename(dirname(this.path)) : 'my-app');
  }

  siteWith(role: Meaning['role']): Site | undefined {
    return this.sites.find((site) => site.field.meaning.role === role);
  }

  siteOf(node: Node): Site | undefined {
    return this.sites.find((site) => site.node === node);
  }

  sourceOf({ start, end }: Span): string {
    return this.document.text.slice(start, end);
  }

  /** The span to mark for an object or a list: its key, or else its opening bracket. */
  headOf({ member, node, parent }: Site): Span {
    if (member) return member.keySpan;
    if (!parent) return this.document.head;
    return node ? { start: node.start, end: node.start + 1 } : this.headOf(parent);
  }

  /** The smallest span to mark for a site. It is never a whole object. */
  spanOf(site: Site): Span {
    const { node } = site;
    if (!node) return this.headOf(site);
    if (!isContainer(node)) return node;
    const isShort = node.type === 'array' ? isOneLine(this.document.text, node) : /^\{ *\}$/.test(this.sourceOf(node));
    return isShort ? node : this.headOf(site);
  }

  locate(span: Span): Location {
    return { path: this.path, range: this.lines.range(span) };
  }

  placeOf(site: Site): Location {
    return this.locate(this.spanOf(site));
  }

  write(edits: readonly Edit[]): TextEdit[] {
    return inOrder(edits.flatMap((edit) => this.document.write(edit)));
  }
}
