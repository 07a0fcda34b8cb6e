// What each call of the SDK is.
import { type Api, type ApiPath, COMPUTED, isInServices, isOneOf, servicesOf } from '../../../analysis/api';
import { CALL } from '../../../analysis/parse/lowering/operations';
import type { ApiUse } from '../../../analysis/uses';

export const SDK = '@archbase/workspace-sdk';
const GLOBAL = '__archbase_workspace__';
const TYPE = 'WorkspaceSDK';

// Every way to the SDK's object is spelt as this one.
const FACTORY = 'useWorkspace';
const OTHER_FACTORIES = ['createWorkspaceSDK', 'createSecureSDK', 'createSDK'];

export const HOOKS =
  'useWorkspace useCommand useSettingValue useStorage useAsyncStorage useTheme useWindowContext useCollaboration'.split(
    ' ',
  );

/** The services on the SDK's object, and the members of each. */
export const SERVICES = servicesOf({
  windows: 'open close minimize maximize restore setTitle getAll',
  commands: 'register execute',
  notifications: 'info success warning error dismiss',
  settings: 'get set onChange',
  storage: 'get set remove clear keys',
  contextMenu: 'show',
  permissions: 'check request list',
  collaboration: `isConnected currentRoom currentUser join leave getUsers setStatus shareWindow unshareWindow getSharedWindows
    followUser unfollowUser getFollowState onUserJoined onUserLeft onCursorMove onWindowShared`,
});

const ofSdk = (...path: string[]): ApiPath => [FACTORY, CALL, ...path];

export const REQUESTS = [ofSdk('permissions', 'request')];
export const HANDLERS = [['useCommand'], ofSdk('commands', 'register')];
export const EXECUTIONS = [ofSdk('commands', 'execute')];
export const APP_ID_CALLS = [['useAsyncStorage'], ['createAsyncStorageService']];
export const SETTING_CALLS = [
  ['useSettingValue'],
  ...['get', 'set', 'onChange'].map((method) => ofSdk('settings', method)),
];

/** The permissions that the shell enforces, and the calls that each guards. */
export const GUARDED: ReadonlyMap<string, readonly ApiPath[]> = new Map([
  ['storage', [['useStorage'], ofSdk('storage', COMPUTED)]],
  ['notifications', [ofSdk('notifications', COMPUTED)]],
  ['collaboration', [ofSdk('collaboration', COMPUTED)]],
]);

const PURPOSES = Object.entries({
  command: [...HANDLERS, ...EXECUTIONS],
  setting: SETTING_CALLS,
  permission: REQUESTS,
  app: APP_ID_CALLS,
  // `createSecureSDK` wraps the SDK that it is given.
  sdk: [[FACTORY]],
});

function canonical(path: ApiPath): ApiPath | undefined {
  const [first, second, ...rest] = path;
  if (first === undefined) return path;
  if (OTHER_FACTORIES.includes(first)) return [FACTORY];
  if (first === TYPE) return ofSdk();
  if (second === undefined) {
    return first === COMPUTED || HOOKS.includes(first) || isOneOf(APP_ID_CALLS, path) ? path : undefined;
  }
  return first === FACTORY && second === CALL && isInServices(SERVICES, rest) ? path : undefined;
}

export const SDK_API = {
  packages: [SDK],
  globals: [GLOBAL],
  types: [TYPE],
  contexts: new Map([['WorkspaceContext', ofSdk()]]),
  shape: { owner: ofSdk(), services: SERVICES },
  hint: new RegExp(`${SDK}|${GLOBAL}|\\b${TYPE}\\b`),
  canonical,
  purposeOf: (path) => PURPOSES.find(([, paths]) => isOneOf(paths, path))?.[0],
} satisfies Api;

/** As a message names it: `useStorage`, `sdk.notifications.info`. */
export const nameOfUse = ({ path }: ApiUse): string => (path[1] === CALL ? ['sdk', ...path.slice(2)] : path).join('.');
