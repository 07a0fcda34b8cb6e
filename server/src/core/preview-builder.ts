import type { Item, Mark, Note, Place } from '../preview/model';
import type { Context } from './context';
import type { Finding } from './rule';
import type { Site } from './site';

const EMOJI =
  /^(?:\p{Extended_Pictographic}|\p{Regional_Indicator}|[\d#*]\uFE0F)[\p{Extended_Pictographic}\p{Emoji_Component}]{0,12}$/u;

export const isEmoji = (text: string): boolean => EMOJI.test(text);

export const markOf = (finding: Finding | undefined): Mark => ({
  problem: finding?.message,
  severity: finding && (finding.severity === 'error' ? 'error' : 'warning'),
});

/** What a format uses to build its preview. It links each item to its place in the manifest, and to its faults. */
export interface PreviewBuilder {
  readonly context: Context;
  readonly root: Site;
  readonly findings: readonly Finding[];
  /** The first fault at or under one of these sites. */
  markAt(...sites: readonly Site[]): Mark;
  isAtFault(site: Site): boolean;
  /** A note for each part at or under these sites that is written and has no effect yet. None is given twice. */
  notes(...sites: readonly Site[]): Note[];
  /** An item that leads to `site` and is marked with the first fault at or under it. */
  item(site: Site, item: Item): Item;
  /** One item for each entry of a list, or one that says why the list cannot be read. */
  each(list: Site, toItem: (entry: Site) => Item): Item[];
  /** An item for a field that is written or at fault; none for one that is simply absent. */
  optional(site: Site, toItem: (text: string) => Item): Item[];
  /** The file that a path field resolves to. */
  file(site: Site): Place | undefined;
  /** An icon field as something that a page can show without the network. */
  icon(site: Site): string | undefined;
  image(path: string): string | undefined;
}
