import { MAX_NAME_LENGTH } from '../../base/nearest';
import { quote } from '../../base/wording';
import type { Constraint } from '../../core/meaning';
import { documented, type Permission } from '../../fields/permission';
import { isPermission } from '../../rules/unknown-permission';

export interface Capability extends Permission {
  /** Where the module finds the folder. */
  readonly mount?: string;
}

export const FETCH = 'net:fetch:';

const UNDECLARED =
  "The development version of WEFT grants fetch, the clipboard and notifications only as declared. Today's WEFT does not enforce them.";
const NO_GPU =
  "Today's WEFT does nothing for `hw:gpu:…`, and the development version of WEFT refuses to launch with it.";
const WRITABLE = "The development version of WEFT mounts `fs:read:…` read-only. Today's WEFT mounts it writable too.";

const FOLDERS = [
  {
    value: 'fs:rw:app-data',
    grants: 'read and write its own data',
    risk: 'low',
    mount: '/data',
    aliases: ['storage', 'fs:write:app-data'],
  },
  {
    value: 'fs:read:app-data',
    grants: 'read its own data',
    risk: 'low',
    wider: 'fs:rw:app-data',
    mount: '/data',
    aliases: ['fs:ro:app-data'],
  },
  {
    value: 'fs:rw:xdg-documents',
    grants: "read and write the user's documents",
    risk: 'high',
    mount: '/xdg/documents',
    aliases: ['filesystem.write', 'fs:write:xdg-documents'],
  },
  {
    value: 'fs:read:xdg-documents',
    grants: "read the user's documents",
    risk: 'high',
    wider: 'fs:rw:xdg-documents',
    mount: '/xdg/documents',
    aliases: ['filesystem.read', 'fs:ro:xdg-documents'],
  },
] as const;

export const CAPABILITIES: readonly Capability[] = [
  ...documented<Capability>(FOLDERS).map((folder) => ({
    ...folder,
    doc: `${folder.doc ?? ''}\n\nMounted at \`${folder.mount ?? ''}\`.`,
    inert: folder.value.startsWith('fs:read:') ? WRITABLE : undefined,
  })),
  ...documented<Capability>([
    // The narrow one comes first, since an editor selects the first.
    { value: FETCH, grants: 'fetch from one domain', risk: 'medium', wider: `${FETCH}*`, partial: true },
    { value: `${FETCH}*`, grants: 'fetch from any site', risk: 'high', aliases: ['network', 'internet'] },
    { value: 'hw:gpu:compute', grants: 'compute on the GPU', risk: 'medium' },
    { value: 'hw:gpu:render', grants: 'render on the GPU', risk: 'low' },
    { value: 'sys:notifications', grants: 'show notifications', risk: 'low' },
    { value: 'sys:clipboard:read', grants: 'read the clipboard', risk: 'medium' },
    { value: 'sys:clipboard:write', grants: 'write to the clipboard', risk: 'low' },
  ]).map((capability) => ({ ...capability, inert: capability.value.startsWith('hw:') ? NO_GPU : UNDECLARED })),
];

export function capabilityOf(text: string): Capability | undefined {
  const listed = CAPABILITIES.find(({ value, partial }) => value === text && !partial);
  const byDomain = text.startsWith(FETCH) && text !== FETCH ? CAPABILITIES.find(({ partial }) => partial) : undefined;
  return listed ?? (byDomain && { ...byDomain, grants: `fetch from ${text.slice(FETCH.length)}` });
}

/** The one domain in a text. Undefined if it has several, since either alone would lose the other. */
export function domainIn(text: string): string | undefined {
  if (text.length > MAX_NAME_LENGTH) return undefined;
  const words = text.replace(/^net\W*fetch\W(?:\s*)/i, '').split(/[\s,;]+/);
  const hosts = words.flatMap(
    (word) =>
      /^(?:[\w:]+:\/\/|[a-z:]+:(?!\d))?(?:[^/@]*@)?([^/?#:*]+\.[^/?#:]+|localhost)(?:[/?#:]|$)/i.exec(word)?.[1] ?? [],
  );
  return hosts.length === 1 ? hosts[0]?.toLowerCase() : undefined;
}

const isListed = isPermission(CAPABILITIES, 'a capability');

export const isCapability: Constraint = {
  ...isListed,
  accepts: (text) => capabilityOf(text) !== undefined,
  json: {
    anyOf: [
      { enum: CAPABILITIES.filter(({ partial }) => !partial).map(({ value }) => value) },
      { pattern: `^${FETCH}`, minLength: FETCH.length + 1 },
    ],
  },
  explain(text, site, context) {
    if (text === FETCH || `${text}:` === FETCH) {
      return { fault: `${quote(text)} names no domain`, outcome: 'so it is not a capability', advice: 'Add a domain.' };
    }
    const explanation = isListed.explain(text, site, context);
    const domain = /^(?:net|fetch|https?)/i.test(text) && domainIn(text);
    return domain ? { ...explanation, advice: undefined, suggestions: [FETCH + domain] } : explanation;
  },
};
