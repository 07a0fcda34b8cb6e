/** Offsets in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Key = string | number;

export interface Member {
  readonly key: string;
  readonly keySpan: Span;
  readonly value: Node;
}

export interface ObjectNode extends Span {
  readonly type: 'object';
  readonly members: Member[];
}

export interface ArrayNode extends Span {
  readonly type: 'array';
  readonly items: Node[];
}

interface Leaf<Type, Content> extends Span {
  readonly type: Type;
  readonly value: Content;
}

export type StringNode = Leaf<'string', string>;

export interface NumberNode extends Leaf<'number', number> {
  /** It is written in digits alone, which some hosts tell from `1e3` and `1000.0`. */
  readonly isPlainInteger: boolean;
}

/** A `broken` node stands where a value is absent or unreadable. Only its syntax problem is reported. */
export type LeafNode =
  | StringNode
  | NumberNode
  | Leaf<'boolean', boolean>
  | Leaf<'null', null>
  | Leaf<'date', string>
  | Leaf<'broken', undefined>;

export type ContainerNode = ObjectNode | ArrayNode;
export type Node = ContainerNode | LeafNode;

export const MAX_DEPTH = 100;

export const isContainer = (node: Node): node is ContainerNode => node.type === 'object' || node.type === 'array';

export const brokenNode = (start: number, end: number): Node => ({ type: 'broken', value: undefined, start, end });

export const numberNode = (value: number, source: string, { start, end }: Span): Node => ({
  type: 'number',
  value,
  isPlainInteger: /^\d+$/.test(source),
  start,
  end,
});

/** True at both edges too, as a cursor is. */
export const touches = (span: Span, offset: number): boolean => span.start <= offset && offset <= span.end;

export const overlaps = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

export const membersOf = (node: Node | undefined): readonly Member[] => (node?.type === 'object' ? node.members : []);

export const itemsOf = (node: Node | undefined): readonly Node[] => (node?.type === 'array' ? node.items : []);

/** Of a repeated key the last one counts, as it does for `JSON.parse`. */
export function nodeAt(node: Node | undefined, ...path: readonly string[]): Node | undefined {
  return path.reduce((parent, key) => membersOf(parent).findLast((member) => member.key === key)?.value, node);
}

export const textOf = (node: Node | undefined): string | undefined =>
  node?.type === 'string' ? node.value : undefined;

export function toPointer(path: readonly Key[]): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}
