import { printable, shorten } from '../base/wording';
import type { Manifest } from '../core/manifest';
import { isContainer, itemsOf, membersOf, type Node, type Span } from '../document/tree';

const MAX_DETAIL = 60;

export interface OutlineEntry {
  readonly name: string;
  readonly type: Node['type'];
  readonly detail: string | undefined;
  readonly span: Span;
  /** What is selected when the entry is chosen. */
  readonly head: Span;
  readonly children: readonly OutlineEntry[];
}

function entry(name: string, node: Node, head: Span): OutlineEntry {
  return {
    name: printable(name).trim() || '""',
    type: node.type,
    detail:
      isContainer(node) || node.type === 'broken' ? undefined : printable(shorten(String(node.value), MAX_DETAIL)),
    span: { start: Math.min(head.start, node.start), end: Math.max(head.end, node.end) },
    head,
    children: entriesOf(node),
  };
}

const entriesOf = (node: Node | undefined): OutlineEntry[] => [
  ...membersOf(node).map(({ key, value, keySpan }) => entry(key, value, keySpan)),
  ...itemsOf(node).map((item, index) => entry(String(index), item, item)),
];

/** Empty for a syntax that editors outline by themselves. */
export const outline = ({ format, document }: Manifest): OutlineEntry[] =>
  format.syntax.hasNativeOutline || document.tooDeep ? [] : entriesOf(document.root);

export const foldableSpans = (entries: readonly OutlineEntry[]): Span[] =>
  entries.flatMap(({ span, children }) => [span, ...foldableSpans(children)]);
