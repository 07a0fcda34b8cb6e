import { quote } from '../../base/wording';
import type { Constraint } from '../../core/meaning';
import { documented, type Permission } from '../../fields/permission';
import { isPermission } from '../../rules/unknown-permission';

export interface Capability extends Permission {
  /** Where the module finds the folder. */
  readonly mount?: string;
}

const FETCH = 'net:fetch:';
const FETCH_DOMAIN = /^net:fetch:[^\s/]+$/;

const FOLDERS = [
  {
    value: 'fs:rw:app-data',
    grants: 'read and write its own data',
    risk: 'low',
    mount: '/data',
    aliases: ['storage', 'fs:write:app-data'],
  },
  { value: 'fs:read:app-data', grants: 'read its own data', risk: 'low', mount: '/data', aliases: ['fs:ro:app-data'] },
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
    mount: '/xdg/documents',
    aliases: ['filesystem.read', 'fs:ro:xdg-documents'],
  },
] as const;

export const CAPABILITIES: readonly Capability[] = [
  ...documented<Capability>(FOLDERS).map((folder) => ({
    ...folder,
    doc: `${folder.doc ?? ''}\n\nMounted at \`${folder.mount ?? ''}\`.`,
  })),
  ...documented<Capability>([
    { value: `${FETCH}*`, grants: 'fetch from any site', risk: 'high', aliases: ['network', 'internet', 'net:fetch'] },
    { value: FETCH, grants: 'fetch from one domain', risk: 'medium', partial: true },
    { value: 'hw:gpu:compute', grants: 'compute on the GPU', risk: 'medium' },
    { value: 'hw:gpu:render', grants: 'render on the GPU', risk: 'low' },
    { value: 'sys:notifications', grants: 'show notifications', risk: 'low' },
    { value: 'sys:clipboard:read', grants: 'read the clipboard', risk: 'medium' },
    { value: 'sys:clipboard:write', grants: 'write to the clipboard', risk: 'low' },
  ]),
];

export function capabilityOf(text: string): Capability | undefined {
  const listed = CAPABILITIES.find(({ value, partial }) => value === text && !partial);
  const byDomain = FETCH_DOMAIN.test(text) ? CAPABILITIES.find(({ partial }) => partial) : undefined;
  return listed ?? (byDomain && { ...byDomain, grants: `fetch from ${text.slice(FETCH.length)}` });
}

const isListed = isPermission(CAPABILITIES, 'a capability');

export const isCapability: Constraint = {
  ...isListed,
  accepts: (text) => capabilityOf(text) !== undefined,
  json: {
    anyOf: [
      { enum: CAPABILITIES.filter(({ partial }) => !partial).map(({ value }) => value) },
      { pattern: FETCH_DOMAIN.source },
    ],
  },
  explain(text, site, context) {
    if (!text.toLowerCase().startsWith(FETCH)) return isListed.explain(text, site, context);
    const [domain] = text
      .slice(FETCH.length)
      .trim()
      .replace(/^\w+:\/\//, '')
      .split('/', 1);
    return {
      message: `${quote(text)} needs a bare domain or "*" after "${FETCH}", or the host refuses it.`,
      suggestions: [FETCH + (domain || '*')],
    };
  },
};
