// What the shell itself declares.
import { code } from '../../base/markdown';
import { series } from '../../base/wording';
import type { Site } from '../../core/site';
import { documented, type Permission } from '../../fields/permission';
import { GUARDED } from './code/api';

/** The module that the shell loads from a container. */
export const APP_MODULE = './App';

/** How a bundler is told to take a package from the shell. */
export const FROM_SHELL = '{ singleton: true, import: false, requiredVersion: false }';

/** A port on which an app was seen to open. */
export const FREE_PORT = 3100;

/** Where the shell loads its bundled apps from. */
export const BUNDLED_PORTS = { first: 3001, last: 3010 };

/** All that it uses for something. */
export const SHELL_PORTS = [
  { first: 3000, last: BUNDLED_PORTS.last },
  { first: 4001, last: 4005 },
  { first: 4100, last: 4100 },
];

export const DEFAULT_WINDOW = { Width: 800, Height: 600 };
export const SMALLEST_WINDOW = { Width: 200, Height: 150 };
export const DEFAULT_PAGES = { initialPages: 256, maxPages: 16_384 };

/** Also false if the manifest does not make it clear. */
export function isFederated(root: Site): boolean {
  const [sandbox, runtime] = [root.at('sandbox'), root.at('runtime')];
  return (
    root.at('wasm').isAbsent &&
    (sandbox.isAbsent || sandbox.flag === false) &&
    (runtime.isAbsent || runtime.text === 'mf')
  );
}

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

/** As a sentence lists them. Markdown. */
export const ENFORCED_PERMISSIONS = series(Array.from(GUARDED.keys(), code), 'and');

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
]).map((permission) => ({
  ...permission,
  inert: GUARDED.has(permission.value) ? undefined : `The shell enforces only ${ENFORCED_PERMISSIONS}.`,
}));
