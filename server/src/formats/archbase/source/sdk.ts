// What each call of the SDK is.
import type { ApiUse } from '../../../code/uses';
import { CALL, COMPUTED } from '../../../libraries/javascript/module';

const ofSdk = (...path: string[]): string[] => ['useWorkspace', CALL, ...path];

export const REQUEST = ofSdk('permissions', 'request');

export const HANDLERS = [['useCommand'], ofSdk('commands', 'register')];
export const COMMAND_CALLS = [...HANDLERS, ofSdk('commands', 'execute')];
export const SETTING_CALLS = [
  ['useSettingValue'],
  ...['get', 'set', 'onChange'].map((method) => ofSdk('settings', method)),
];

/** The calls that a permission guards. `COMPUTED` stands for any method. */
export const GUARDED: ReadonlyMap<string, readonly (readonly string[])[]> = new Map([
  ['storage', [['useStorage'], ofSdk('storage', COMPUTED)]],
  ['notifications', [ofSdk('notifications', COMPUTED)]],
  ['collaboration', [ofSdk('collaboration', COMPUTED)]],
]);

export const isOneOf = (paths: readonly (readonly string[])[], { path: used }: ApiUse): boolean =>
  paths.some(
    (path) =>
      path.length === used.length &&
      path.every((key, index) => key === used[index] || (key === COMPUTED && used[index] !== CALL)),
  );

/** As a message names it: `useStorage`, `sdk.notifications.info`. */
export const nameOfUse = ({ path }: ApiUse): string => (path[1] === CALL ? ['sdk', ...path.slice(2)] : path).join('.');
