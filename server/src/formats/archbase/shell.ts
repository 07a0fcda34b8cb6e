// What the shell itself declares.
import type { SymbolKind } from '../../core/meaning';
import { identity } from '../../fields/identifier';
import { documented, type Permission } from '../../fields/permission';
import { readKeys } from './keys';

export const BUNDLED_COMMANDS = [
  { id: 'workspace.openSettings', title: 'Open the settings', keys: 'Cmd+,' },
  { id: 'ai-assistant.open', title: 'Open the AI assistant', keys: 'Cmd+Shift+A' },
];

const SHORTCUTS = {
  K: 'open the launcher',
  W: 'close a window',
  M: 'minimise all windows',
  '`': 'go to the next window',
  'Shift+`': 'go to the previous window',
  'Shift+H': 'tile the windows',
  'Shift+V': 'tile the windows',
  'Shift+C': 'cascade the windows',
  'Shift+P': 'open the command palette',
};

/** The shell takes Cmd on macOS and Ctrl elsewhere, so an app can count on neither. */
export const SHELL_SHORTCUTS: ReadonlyMap<string, string> = new Map(
  Object.entries(SHORTCUTS).flatMap(([keys, purpose]) => [
    [`Ctrl+${keys}`, purpose],
    [`Cmd+${keys}`, purpose],
  ]),
);

export const PERMISSIONS = documented<Permission>([
  { value: 'notifications', grants: 'show notifications', risk: 'low', aliases: ['notify'] },
  {
    value: 'storage',
    grants: 'keep its own data in the browser',
    risk: 'low',
    aliases: ['fs:rw:app-data', 'localStorage'],
  },
  { value: 'clipboard.read', grants: 'read the clipboard', risk: 'medium' },
  { value: 'clipboard.write', grants: 'write to the clipboard', risk: 'low' },
  {
    value: 'filesystem.read',
    grants: "read the user's files",
    risk: 'high',
    aliases: ['fs.read', 'fs:read:xdg-documents'],
  },
  {
    value: 'filesystem.write',
    grants: "change the user's files",
    risk: 'high',
    aliases: ['fs.write', 'fs:rw:xdg-documents'],
  },
  {
    value: 'network',
    grants: 'make network requests',
    risk: 'medium',
    aliases: ['net:fetch:*', 'internet', 'http', 'fetch'],
  },
  { value: 'camera', grants: 'use the camera', risk: 'high', aliases: ['webcam', 'video'] },
  { value: 'microphone', grants: 'use the microphone', risk: 'high', aliases: ['audio'] },
  { value: 'collaboration', grants: 'join shared sessions with other users', risk: 'medium' },
]);

export const appId = identity('app id');

export const command: SymbolKind = {
  noun: 'command',
  scope: 'workspace',
  builtIn: BUNDLED_COMMANDS.map(({ id, title }) => ({
    value: id,
    doc: `${title}. One of the shell's bundled apps declares it.`,
  })),
  detail: (site) => site.sibling('title').written,
};

export const component: SymbolKind = {
  noun: 'component',
  scope: 'manifest',
  detail: (site) => site.sibling(String(site.key)).written,
};

export const keyCombination: SymbolKind = {
  noun: 'key binding',
  scope: 'workspace',
  canonical: (text) => readKeys(text) ?? text,
  detail: (site) => site.sibling('id').written,
};
