// The kinds of name that an app declares.
import type { Choice, SymbolKind } from '../../core/meaning';
import { declaredElsewhere, sitesOf } from '../../core/symbols';
import { identity } from '../../fields/identifier';
import { BUNDLED_COMMANDS, BUNDLED_SETTINGS, THEME_SETTING } from './bundled';
import { readKeys } from './keys';
import { APP_MODULE, isFederated, SHELL_SHORTCUTS } from './shell';

const bundled = (names: readonly string[]): Choice[] =>
  names.map((value) => ({ value, doc: "One of the shell's bundled apps declares it." }));

export const appId: SymbolKind = {
  ...identity('app id'),
  isInCode: true,
  renameLoses: 'Users lose the data that the app has stored, and the permissions that they have granted it.',
};

export const container: SymbolKind = {
  noun: 'container name',
  scope: 'workspace',
  // The bundler's configuration has the name too, so it is compared but never renamed.
  canonical: (name) => name,
  isDeclaredAt: ({ root }) => isFederated(root),
};

export const command: SymbolKind = {
  noun: 'command',
  isWorkspaceSymbol: true,
  isInCode: true,
  scope: 'workspace',
  builtIn: bundled(BUNDLED_COMMANDS.map(({ id }) => id)),
  detail: (site) => site.sibling('title').written,
};

export const setting: SymbolKind = {
  noun: 'setting',
  isWorkspaceSymbol: true,
  scope: 'workspace',
  isInCode: true,
  builtIn: bundled(BUNDLED_SETTINGS),
  whyFixed: (name) => (name === THEME_SETTING ? "The shell's own code reads the setting by that name." : undefined),
  renameLoses: 'Users lose the value that they have stored under the old key.',
  detail: (site) => site.sibling('description').written,
};

export const component: SymbolKind = {
  noun: 'component',
  scope: 'manifest',
  isInCode: true,
  whyFixed: (name) => (name === APP_MODULE ? `The shell loads every app by the name "${APP_MODULE}".` : undefined),
  detail: (site) => site.sibling(String(site.key)).written,
};

export const keyCombination: SymbolKind = {
  noun: 'key binding',
  scope: 'workspace',
  canonical: (text) => readKeys(text) ?? text,
  detail: (site) => site.sibling('id').written,
  isTaken: (keys, site, context) =>
    SHELL_SHORTCUTS.has(keys) ||
    BUNDLED_COMMANDS.some((each) => each.keys === keys) ||
    sitesOf(context.manifest, keyCombination, 'declaration').some((each) => each.name === keys && each.site !== site) ||
    declaredElsewhere(context, keyCombination, keys) !== undefined,
};
