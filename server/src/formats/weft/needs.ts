// Which capabilities the module's imports call for.
import type { Context } from '../../core/context';
import { startOf } from '../../core/location';
import type { Check } from '../../core/rule';
import { gapIf } from '../../core/unchecked';
import type { Users } from '../../fields/permission';
import { type Need, permissionMissing, unmetNeeds } from '../../rules/permission-missing';
import { askedIn } from '../../rules/unknown-permission';
import { CAPABILITIES, FETCH } from './capabilities';
import { isProvided, moduleOf, whyModuleIsUnknown, withoutVersion } from './module';

// `wasi:filesystem` proves nothing, since the preview 1 adapter imports it into programs that open no file.
const GUARDS = [
  { name: 'weft:app/fetch', prefix: FETCH, permissions: [`${FETCH}example.org`] },
  {
    name: 'weft:app/notifications',
    prefix: 'sys:notifications',
    permissions: ['sys:notifications'],
  },
  {
    name: 'weft:app/clipboard',
    prefix: 'sys:clipboard:',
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
  if (!imports) return gapIf(whyModuleIsUnknown(context), list, 'the capabilities', permissionMissing);
  if (guards.length === 0 || !list.parent?.isSound) return [];
  const needs = guards.map(({ name, prefix, permissions }): Need => {
    const isFamily = prefix.endsWith(':');
    return {
      fault: `The module imports ${name}, and no "${prefix}${isFamily ? '…' : ''}" capability is declared. The host does not enforce that yet`,
      place: startOf(imports.path),
      permissions,
      isMetBy: isFamily ? (capability) => capability.startsWith(prefix) : undefined,
    };
  });
  // A faulty capability of the right family has its own finding.
  const asked = [
    ...askedIn(list, CAPABILITIES),
    ...list.items.map(({ written = '' }) => written.replace(/^net\W*fetch\W*/, FETCH)),
  ];
  return unmetNeeds(list, asked, needs, manifest);
};

/**
 * Never an empty list, which the preview would show as unused. The development version of WEFT grants only what is
 * declared.
 */
export function usersOf(capability: string, context: Context): Users {
  const imports = importsOf(context);
  const guard = GUARDS.find(({ prefix }) => capability.startsWith(prefix));
  if (!guard || !imports?.names.includes(guard.name)) return undefined;
  return [{ code: guard.name, target: { path: imports.path } }];
}
