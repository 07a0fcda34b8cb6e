import { type Key, type Member, type Node, toPointer } from '../document/tree';
import { ANYTHING, type Field } from './field';
import type { Constraint } from './meaning';

/** A key that its object does not declare, or does not allow beside its other keys. */
export interface UnknownKey {
  readonly member: Member;
  /** The absent field that it is a misspelling of. */
  readonly meant: string | undefined;
}

/**
 * A place in a manifest: a field joined to what is written there, if anything is.
 * `text`, `number` and `flag` give only sound values, so a check that reads them cannot report one mistake twice.
 */
export class Site {
  /** `faulty` also covers what cannot be known: a misspelt field, and all under a faulty one. */
  state: 'sound' | 'faulty' | 'absent';
  violation: Constraint | 'type' | undefined;
  /** The site of its own key, where the author chooses the keys. */
  keySite: Site | undefined;
  children: Map<Key, Site> | undefined;
  unknownKeys: UnknownKey[] | undefined;

  constructor(
    readonly field: Field,
    readonly node: Node | undefined,
    readonly parent?: Site,
    readonly key?: Key,
    readonly member?: Member,
  ) {
    this.state = node ? 'sound' : parent && parent.state !== 'faulty' ? 'absent' : 'faulty';
  }

  get isSound(): boolean {
    return this.state === 'sound';
  }

  get isAbsent(): boolean {
    return this.state === 'absent';
  }

  get isKey(): boolean {
    return this.member !== undefined && this.node !== undefined && this.node !== this.member.value;
  }

  get root(): Site {
    return this.parent?.root ?? this;
  }

  get path(): Key[] {
    return this.parent && this.key !== undefined ? [...this.parent.path, this.key] : [];
  }

  get pointer(): string {
    return toPointer(this.path);
  }

  /** The string as it is written, sound or not. */
  get written(): string | undefined {
    return this.node?.type === 'string' ? this.node.value : undefined;
  }

  get text(): string | undefined {
    return this.isSound ? this.written : undefined;
  }

  get number(): number | undefined {
    return this.isSound && this.node?.type === 'number' ? this.node.value : undefined;
  }

  get flag(): boolean | undefined {
    return this.isSound && this.node?.type === 'boolean' ? this.node.value : undefined;
  }

  /** The items of a list, or the values of an object, that are written. */
  get items(): Site[] {
    return this.children ? [...this.children.values()].filter((child) => child.node) : [];
  }

  /** The sound texts among the items. */
  get texts(): string[] {
    return this.items.flatMap((item) => item.text ?? []);
  }

  /** True if nothing here, or directly under here, is in doubt. */
  get isCertain(): boolean {
    return this.state !== 'faulty' && this.items.every((item) => item.state !== 'faulty');
  }

  /** Always a site: an absent one where nothing is written. */
  at(...path: readonly Key[]): Site {
    return path.reduce<Site>((site, key) => site.children?.get(key) ?? site.#unwritten(key), this);
  }

  sibling(key: string): Site {
    return (this.parent ?? this).at(key);
  }

  #unwritten(key: Key): Site {
    const { properties, element } = this.field;
    return new Site(properties?.get(String(key)) ?? element ?? ANYTHING, undefined, this, key);
  }
}
