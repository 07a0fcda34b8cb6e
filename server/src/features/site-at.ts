import type { Manifest } from '../core/manifest';
import type { Site } from '../core/site';
import { isContainer, type Span, touches } from '../document/tree';

export interface Hit {
  readonly site: Site;
  readonly span: Span;
  /** The position is on a key that the format names, not on a value. */
  readonly onKey: boolean;
}

/** The key or the plain value at a position. A key that the author chooses counts as a value. */
export function siteAt({ sites }: Manifest, offset: number): Hit | undefined {
  for (const site of sites) {
    const { node, member } = site;
    if (node && !isContainer(node) && node.start < node.end && touches(node, offset)) {
      return { site, span: node, onKey: false };
    }
    if (member && touches(member.keySpan, offset)) return { site, span: member.keySpan, onKey: true };
  }
  return undefined;
}
