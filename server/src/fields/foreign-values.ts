import { everyItem } from '../base/collections';
import { membersOf, type Node, textOf } from '../document/tree';
import type { Table } from '../document/value';
import type { More } from './basic';

// How npm, Cargo, Debian, browser extensions and VS Code write the fields that our formats have too.

/** An object's texts by their keys, if it holds nothing but texts under the `known` keys. */
export function textFieldsOf(node: Node, known?: readonly string[]): Record<string, string> | undefined {
  const entries = membersOf(node).flatMap(({ key, value }) =>
    value.type === 'string' && (known?.includes(key) ?? true) ? [[key, value.value] as const] : [],
  );
  return node.type === 'object' && entries.length === node.members.length ? Object.fromEntries(entries) : undefined;
}

const PERSON = /^([^<>()]{1,200}?)(?: ?<([^<>\s]{1,320})>)?(?: ?\((https?:[^()\s]{1,2000})\))?$/;
const PERSON_KEYS = ['authors', 'maintainer', 'maintainers', 'publisher', 'developer'];

/** npm's one line for a person: `Name <mail> (url)`. */
function lineFor(node: Node): string | undefined {
  if (node.type === 'array') return everyItem(node.items, lineFor)?.join(', ');
  const { name, email, url } = textFieldsOf(node, ['name', 'email', 'url']) ?? {};
  return name ? [name, email && `<${email}>`, url && `(${url})`].filter(Boolean).join(' ') : textOf(node);
}

export const PERSON_AS_TEXT: More = { aliases: PERSON_KEYS, convertForeignValue: lineFor };

/** Where the object has no field for an address, that stays with the name. */
export const personAsObject = (parts: 'with email' | 'without email'): More => ({
  aliases: PERSON_KEYS,
  blocksKeyMoves: 'subject',
  convertForeignValue(node) {
    const line = lineFor(node)?.trim();
    if (!line || URL.canParse(line)) return undefined;
    const [, name = line, email, url] = PERSON.exec(line) ?? [];
    const named: Table = !email ? { name } : parts === 'with email' ? { name, email } : { name: `${name} <${email}>` };
    return { ...named, ...(url && { url }) };
  },
});

const REPOSITORY_KEYS = ['repo', 'Vcs-Git'];

export const REPOSITORY_AS_OBJECT: More = {
  aliases: REPOSITORY_KEYS,
  blocksKeyMoves: 'subject',
  convertForeignValue: (node) =>
    node.type === 'string' ? { type: /\bsvn\b/.test(node.value) ? 'svn' : 'git', url: node.value } : undefined,
};

export const REPOSITORY_AS_URL: More = {
  aliases: REPOSITORY_KEYS,
  convertForeignValue(node) {
    const { type = 'git', url } = textFieldsOf(node, ['type', 'url']) ?? {};
    return type === 'git' ? url?.replace(/^git\+/, '') : undefined;
  },
};

const licenseIn = (node: Node): string | undefined => textOf(node) ?? textFieldsOf(node, ['type'])?.type;

/** npm's old list of licences lets the user choose. */
export const LICENSES: More = {
  aliases: ['licenses'],
  convertForeignValue: (node) => everyItem(node.type === 'array' ? node.items : [node], licenseIn)?.join(' OR '),
};

/** A browser extension lists its icons by size. */
export const ICONS: More = {
  aliases: ['icons'],
  convertForeignValue(node) {
    const [only, second] = new Set(Object.values(textFieldsOf(node) ?? {}));
    return second === undefined ? only : undefined;
  },
};

export const HOMEPAGE: More = { aliases: ['homepage_url', 'website', 'url'] };
export const DESCRIPTION: More = { aliases: ['summary'] };
