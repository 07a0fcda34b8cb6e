import type { ArrayNode, Member, Node, ObjectNode, Span } from '../tree';
import type { Scanner } from './scanner';
import type { KeyPart, Name } from './statement';

/** A table or list of tables that later statements add to, so its end moves. */
type Growing<T> = Omit<T, 'end'> & { end: number };

type DefinedBy = 'implied' | 'header' | 'dotted' | 'inline';

interface TableState {
  readonly node: Growing<ObjectNode>;
  readonly members: Map<string, Member>;
  origin: DefinedBy;
}

/** Builds the tree from headers and pairs, and reports the keys that are defined twice. */
export class Tables {
  readonly #states = new Map<Node, TableState>();
  readonly #lists = new Map<Node, Growing<ArrayNode>>();

  constructor(private readonly scanner: Scanner) {}

  create(origin: DefinedBy, { start, end }: Span): Growing<ObjectNode> {
    const node: Growing<ObjectNode> = { type: 'object', members: [], start, end };
    this.#states.set(node, { node, members: new Map(), origin });
    return node;
  }

  /** Stretches every table that `keys` pass through. */
  extend(keys: readonly KeyPart[], end: number): void {
    for (const { member } of keys) {
      const list = member && this.#lists.get(member.value);
      const table = member && this.#tableIn(member.value);
      if (list) list.end = end;
      if (table && table.origin !== 'inline') table.node.end = end;
    }
  }

  addPair(table: ObjectNode, names: readonly Name[], value: Node): KeyPart[] {
    const { keys, owner, last } = this.#descend(table, names, 'dotted');
    if (last) keys.push(this.#define(owner, last, value));
    return keys;
  }

  addHeader(
    root: ObjectNode,
    names: readonly Name[],
    span: Span,
    isList: boolean,
  ): { keys: KeyPart[]; table: ObjectNode } {
    const { keys, owner, last } = this.#descend(root, names, 'implied');
    const table = this.create('header', span);
    if (!last) return { keys, table };
    const member = this.#states.get(owner)?.members.get(last.name);
    const existing = member && this.#states.get(member.value);
    if (member?.value.type === 'array' && isList && this.#lists.has(member.value)) {
      member.value.items.push(table);
      return { keys: [...keys, { ...last, owner, member }], table };
    }
    if (existing && !isList) {
      if (existing.origin === 'implied') existing.origin = 'header';
      else this.#reportRepeat(last);
      return { keys: [...keys, { ...last, owner, member }], table: existing.node };
    }
    const list: Growing<ArrayNode> | undefined = isList ? { type: 'array', items: [table], ...span } : undefined;
    if (list) this.#lists.set(list, list);
    return { keys: [...keys, this.#define(owner, last, list ?? table)], table };
  }

  #tableIn(node: Node): TableState | undefined {
    const last = node.type === 'array' && this.#lists.has(node) ? node.items.at(-1) : node;
    return last && this.#states.get(last);
  }

  #descend(
    table: ObjectNode,
    names: readonly Name[],
    origin: DefinedBy,
  ): { keys: KeyPart[]; owner: ObjectNode; last: Name | undefined } {
    const keys: KeyPart[] = [];
    let owner = table;
    for (const name of names.slice(0, -1)) {
      const member = this.#states.get(owner)?.members.get(name.name);
      const existing = member && this.#tableIn(member.value);
      const next = existing?.node ?? this.create(origin, name);
      if (existing?.origin === 'inline' || (origin === 'dotted' && existing?.origin === 'header')) {
        this.#reportRepeat(name);
      }
      keys.push(existing ? { ...name, owner, member } : this.#define(owner, name, next));
      owner = next;
    }
    return { keys, owner, last: names.at(-1) };
  }

  #define(owner: ObjectNode, name: Name, value: Node): KeyPart {
    const members = this.#states.get(owner)?.members;
    const isRepeat = members?.has(name.name);
    if (isRepeat) this.#reportRepeat(name);
    if (isRepeat || name.start === name.end) return { ...name, owner, member: undefined };
    const member = { key: name.name, keySpan: { start: name.start, end: name.end }, value };
    members?.set(name.name, member);
    owner.members.push(member);
    return { ...name, owner, member };
  }

  #reportRepeat(name: Name): void {
    this.scanner.report(name, 'This key is already defined, and TOML allows each key and table only once.');
  }
}
