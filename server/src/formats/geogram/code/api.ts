// What each call on the global `geogram` is.
import { type Api, type ApiPath, COMPUTED, isOneOf } from '../../../analysis/api';
import { CALL } from '../../../analysis/parse/lowering/operations';
import type { ApiUse } from '../../../analysis/uses';

export const HOST_CALLS = [['host', COMPUTED]];
export const SUBSCRIPTIONS = [['events', 'on']];

/** The calls that a permission guards. A subscription needs it only for a core app's event. */
export const GUARDED: ReadonlyMap<string, readonly ApiPath[]> = new Map([
  ['storage', [['storage', COMPUTED]]],
  ['network', [['network', COMPUTED]]],
  ['host_read', [['host', 'read'], ['host', 'list'], ...SUBSCRIPTIONS]],
  ['host_write', [['host', 'write']]],
]);

export const GEOGRAM_API: Api = {
  packages: [],
  globals: ['geogram'],
  canonical: (path) => (path.at(-1) === CALL ? undefined : path),
  purposeOf: (path) => (isOneOf(HOST_CALLS, path) ? 'app' : isOneOf(SUBSCRIPTIONS, path) ? 'event' : undefined),
};

/** As a message names it: `geogram.storage.read`. */
export const nameOfUse = ({ path }: ApiUse): string => ['geogram', ...path.slice(0, 2)].join('.');
