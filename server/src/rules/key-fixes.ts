// Fixes for a key that is absent, misspelt or misplaced.
import { everyItem } from '../base/collections';
import { quote } from '../base/wording';
import { isOffered } from '../core/bind';
import type { Context } from '../core/context';
import { put, remove } from '../core/edits';
import type { Field } from '../core/field';
import type { Fix } from '../core/fix';
import type { Manifest } from '../core/manifest';
import { sampleFor } from '../core/sample';
import type { Site } from '../core/site';
import type { Edit } from '../document/document';
import { itemsOf, type Member, type Node, textOf } from '../document/tree';
import type { Value } from '../document/value';

/** Another ecosystem's key may come with its shape of value. Undefined if the value can stay as it is. */
function reshaped(node: Node, { types, meaning }: Field): Value | undefined {
  if (types.some((type) => type === node.type)) {
    return node.type === 'array' ? meaning.convertForeignValue?.(node) : undefined;
  }
  const joined = types.includes('string') ? everyItem(itemsOf(node), textOf)?.join(', ') : undefined;
  const wrapped = node.type === 'string' && types.includes('array') ? [node.value] : undefined;
  return meaning.convertForeignValue?.(node) ?? joined ?? wrapped;
}

export function renameFix(member: Member, meant: Site): Fix {
  const { value: node } = member;
  const value = reshaped(node, meant.field);
  const key = String(meant.key);
  return {
    title: `Rename to ${quote(key)}`,
    mayUncover: true,
    edits: [{ op: 'rename', member, key }, ...(value === undefined ? [] : [{ op: 'set', node, value } as const])],
  };
}

// Generic keys, which could describe any object that they stand in.
const GENERIC_KEYS = new Set(['id', 'name', 'title', 'label', 'description', 'type', 'url', 'icon', 'version', 'key']);

/** The object that the keys at a site speak of. */
const subjectAt = (site: Site): Site =>
  site.parent && typeof site.key !== 'number' && !site.field.meaning.blocksKeyMoves ? subjectAt(site.parent) : site;

function meansTheSame(owner: Site, member: Member, home: Site): boolean {
  const subject = subjectAt(home.parent ?? home);
  if (subject.pointer === subjectAt(owner).pointer) return true;
  if (subject.node?.type !== 'object' && subject.field.meaning.blocksKeyMoves === 'mode') return false;
  return !GENERIC_KEYS.has(member.key) || (home.field.required && subject.node !== undefined);
}

/** The absent fields under `site` that could hold a member which stands in the wrong object. */
export function homesFor(owner: Site, member: Member, site = owner.root): Site[] {
  return [...(site.field.properties ?? [])].flatMap(([key, field]) => {
    const child = site.at(key);
    if (child.state === 'faulty' || !isOffered(field, site)) return [];
    const isNamed =
      key === member.key || (!GENERIC_KEYS.has(member.key) && field.meaning.aliases?.includes(member.key));
    const fits = isNamed && child.isAbsent && !child.node && field.types.some((type) => type === member.value.type);
    return fits && meansTheSame(owner, member, child) ? [child] : homesFor(owner, member, child);
  });
}

export function moveFix(owner: Site, member: Member, home: Site, { manifest }: Context): Fix[] {
  const value = manifest.document.copy(member);
  const place = home.path.length > 1 ? quote(home.path.slice(0, -1).join('.')) : 'the top level';
  return value
    ? [{ title: `Move ${quote(member.key)} to ${place}`, edits: [...remove(owner, member), ...put(home, value)] }]
    : [];
}

/** A required object that is absent, or unreadable, while its fields stand in another: a table whose header was lost. */
export interface LostHeader {
  readonly site: Site;
  readonly members: readonly Member[];
  readonly edit: Edit;
  /** The header is there, but without its brackets, which is a syntax problem. */
  readonly isMisspelt: boolean;
}

export function lostHeaders(manifest: Manifest): LostHeader[] {
  const { root, sites } = manifest;
  const owners = sites.filter(({ unknownKeys }) => unknownKeys);
  return owners.flatMap(({ unknownKeys = [], node: object }) =>
    [...(root.field.properties ?? [])].flatMap(([key, { required, properties }]) => {
      const site = root.at(key);
      const members = unknownKeys.map(({ member }) => member).filter((member) => properties?.has(member.key));
      const [first] = members;
      if (!first || object?.type !== 'object' || !required || !(site.isAbsent || site.node?.type === 'broken')) {
        return [];
      }
      const edit: Edit = { op: 'enclose', object, members: unknownKeys.map(({ member }) => member), first, key };
      const isMisspelt = unknownKeys.some(({ member }) => member.key === key && member.value.type === 'broken');
      return manifest.write([edit]).length > 0 ? { site, members, edit, isMisspelt } : [];
    }),
  );
}

export function addFixes(site: Site, context: Context): Fix[] {
  const moves = context.manifest.sites.flatMap((owner) =>
    (owner.unknownKeys ?? [])
      .filter(
        ({ member }) =>
          member.key === site.key && homesFor(owner, member).some(({ pointer }) => pointer === site.pointer),
      )
      .flatMap(({ member }) => moveFix(owner, member, site, context)),
  );
  return [
    ...moves,
    { kind: 'insertion', title: `Add ${quote(String(site.key))}`, edits: put(site, sampleFor(site, context)) },
  ];
}

/** Whether an absent field is written in another object, which is a finding already. */
export const isMisplaced = (site: Site, { sites }: Manifest): boolean =>
  site.isAbsent && sites.some(({ unknownKeys }) => unknownKeys?.some(({ member }) => member.key === site.key));
