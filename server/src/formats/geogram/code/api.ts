// What each call on the global `geogram` is.
import { type Api, type ApiPath, COMPUTED, isInServices, isOneOf, servicesOf } from '../../../analysis/api';
import type { ApiUse } from '../../../analysis/uses';

/** The services on `geogram`, and the members of each. */
export const SERVICES = servicesOf({
  storage: 'read write delete exists list',
  network: 'fetch',
  ui: 'render update showMessage showDialog navigate setTitle',
  events: 'on off emit',
  app: 'id name version folderName kind platform geogramVersion locale',
  host: 'read write list',
});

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
  canonical: (path) => (isInServices(SERVICES, path) ? path : undefined),
  purposeOf: (path) => (isOneOf(HOST_CALLS, path) ? 'app' : isOneOf(SUBSCRIPTIONS, path) ? 'event' : undefined),
};

/** As a message names it: `geogram.storage.read`. */
export const nameOfUse = ({ path }: ApiUse): string => ['geogram', ...path.slice(0, 2)].join('.');
