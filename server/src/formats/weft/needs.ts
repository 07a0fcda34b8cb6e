// Which capabilities the module's imports call for.
import type { Context } from '../../core/context';
import { startOf } from '../../core/location';
import type { Check } from '../../core/rule';
import type { Users } from '../../fields/permission';
import { type Need, unmetNeeds } from '../../rules/permission-missing';
import { askedIn } from '../../rules/unknown-permission';
import { CAPABILITIES, FETCH } from './capabilities';
import { isProvided, moduleOf, withoutVersion } from './module';

const UNDECLARED = 'The host does not enforce that yet';

const GUARDS = [
  {
    name: 'wasi:filesystem/preopens',
    prefix: 'fs:',
    outcome: 'So no folder is mounted for it',
    permissions: ['fs:read:app-data', 'fs:rw:app-data'],
  },
  { name: 'weft:app/fetch', prefix: FETCH, outcome: UNDECLARED, permissions: [`${FETCH}example.org`] },
  {
    name: 'weft:app/notifications',
    prefix: 'sys:notifications',
    outcome: UNDECLARED,
    permissions: ['sys:notifications'],
  },
  {
    name: 'weft:app/clipboard',
    prefix: 'sys:clipboard:',
    outcome: UNDECLARED,
    permissions: ['sys:clipboard:write', 'sys:clipboard:read'],
  },
] as const;

function importsOf(context: Context): { path: string; names: string[] } | undefined {
  const module = moduleOf(context);
  return module?.binary.is === 'component'
    ? { path: module.path, names: module.binary.imports.filter(isProvided).map(withoutVersion) }
    : undefined;
}

export const hasCapabilities: Check = (context) => {
  const { manifest } = context;
  const imports = importsOf(context);
  const guards = GUARDS.filter(({ name }) => imports?.names.includes(name));
  const list = manifest.root.at('package', 'capabilities');
  if (!imports || guards.length === 0 || !list.parent?.isSound) return [];
  const needs = guards.map(({ name, prefix, outcome, permissions }): Need => {
    const isFamily = prefix.endsWith(':');
    return {
      fault: `The module imports ${name}, and no "${prefix}${isFamily ? '…' : ''}" capability is declared. ${outcome}`,
      place: startOf(imports.path),
      permissions,
      isMetBy: isFamily ? (capability) => capability.startsWith(prefix) : undefined,
    };
  });
  // One that is at fault, but of the right family, is a finding already.
  const asked = [
    ...askedIn(list, CAPABILITIES),
    ...list.items.map(({ written = '' }) => written.replace(/^net\W*fetch\W*/, FETCH)),
  ];
  return unmetNeeds(list, asked, needs, manifest);
};

export function usersOf(capability: string, context: Context): Users {
  const imports = importsOf(context);
  const guard = GUARDS.find(({ prefix }) => capability.startsWith(prefix));
  if (!imports || !guard) return undefined;
  return imports.names.includes(guard.name) ? [{ code: guard.name, target: { path: imports.path } }] : [];
}
