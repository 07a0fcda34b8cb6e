import { type Api, type ApiPath, COMPUTED, isOneOf } from '../../../analysis/api';
import { CALL } from '../../../analysis/parse/lowering/operations';
import type { ApiUse } from '../../../analysis/uses';

// What each call of the SDK is.

export const SDK = '@archbase/workspace-sdk';
const GLOBAL = '__archbase_workspace__';

// Every way to the SDK's object is spelt as this one.
const FACTORY = 'useWorkspace';
const OTHER_FACTORIES = ['createWorkspaceSDK', 'createSecureSDK', 'createSDK'];
const HOLDERS = ['WorkspaceContext', 'WorkspaceSDK'];

const ofSdk = (...path: string[]): ApiPath => [FACTORY, CALL, ...path];

export const REQUESTS = [ofSdk('permissions', 'request')];
export const HANDLERS = [['useCommand'], ofSdk('commands', 'register')];
export const EXECUTIONS = [ofSdk('commands', 'execute')];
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
  // `createSecureSDK` wraps the SDK that it is given.
  sdk: [[FACTORY]],
});

function canonical(path: ApiPath): ApiPath | undefined {
  const [first = ''] = path;
  if (OTHER_FACTORIES.includes(first)) return [FACTORY];
  if (HOLDERS.includes(first)) return ofSdk();
  // A consumer of the context hands the SDK to a function, which is not followed.
  if (isOneOf([ofSdk('Consumer')], path)) return ofSdk(COMPUTED);
  return path.at(-1) === CALL && !isOneOf([ofSdk()], path) ? undefined : path;
}

export const SDK_API = {
  packages: [SDK],
  globals: [GLOBAL],
  hint: new RegExp(`${SDK}|${GLOBAL}`),
  canonical,
  purposeOf: (path) => PURPOSES.find(([, paths]) => isOneOf(paths, path))?.[0],
} satisfies Api;

/** As a message names it: `useStorage`, `sdk.notifications.info`. */
export const nameOfUse = ({ path }: ApiUse): string => (path[1] === CALL ? ['sdk', ...path.slice(2)] : path).join('.');
