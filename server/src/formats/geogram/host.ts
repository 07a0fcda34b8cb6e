// What Geogram itself has.
import { byteSize, KIB, MIB } from '../../base/wording';
import type { Choice } from '../../core/meaning';
import { documented, type Permission } from '../../fields/permission';

export const CORE_APPS = (
  'alerts backup blog chat console contacts documents email events files flasher forum groups inventory log market ' +
  'music news photos places postcards qr reader shared_folder station stories tracker transfer usenet videos wallet work www'
).split(' ');

export const SYSTEM_FOLDERS = ['installed', 'extensions'];

const SLOTS = new Map([
  ['tracker', ['header', 'footer', 'detail', 'map-overlay']],
  ['chat', ['header', 'footer', 'message-extra']],
  ['wallet', ['header', 'footer', 'transaction-detail']],
  ['contacts', ['header', 'detail']],
  ['events', ['header', 'detail']],
  ['reader', ['header', 'footer', 'sidebar']],
]);

export const ALL_SLOTS = [...new Set([...SLOTS.values()].flat())];

/** Where the app is not known, any slot may be right. */
export const slotsOf = (app: string | undefined): string[] =>
  app === undefined ? ALL_SLOTS : (SLOTS.get(app) ?? ['header', 'footer']);

export const MAX_PACKAGE_BYTES = 10 * MIB;

export const PLATFORM_BYTES: ReadonlyMap<string, number> = new Map([
  ['web', 5 * MIB],
  ['esp32', 512 * KIB],
]);

const roomOn = (platform: string): string => byteSize(PLATFORM_BYTES.get(platform) ?? MAX_PACKAGE_BYTES);

export const PLATFORMS: readonly Choice[] = [
  { value: 'desktop', doc: 'Linux, macOS and Windows.', aliases: ['linux', 'macos', 'windows'] },
  { value: 'mobile', doc: 'Android and iOS.', aliases: ['android', 'ios'] },
  { value: 'web', doc: `The browser. The package should stay within ${roomOn('web')}.`, aliases: ['browser'] },
  {
    value: 'esp32',
    doc: `The microcontroller, which has no screen. The package should have \`cli\` and stay within ${roomOn('esp32')}.`,
  },
];

/** The function that Geogram calls in each entry point's script. */
export const ENTRY_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ['gui', 'render'],
  ['api', 'init'],
  ['cli', 'main'],
]);

export const PERMISSIONS = documented<Permission>([
  {
    value: 'storage',
    grants: 'keep data in its own folder',
    risk: 'low',
    aliases: ['fs:rw:app-data', 'filesystem', 'filesystem.write'],
  },
  { value: 'notifications', grants: 'show system notifications', risk: 'low', aliases: ['notify'] },
  {
    value: 'network',
    grants: 'make outgoing HTTPS requests',
    risk: 'medium',
    aliases: ['net:fetch:*', 'internet', 'http', 'https', 'fetch'],
  },
  { value: 'host_read', grants: 'read the data of the core apps that it extends', risk: 'medium' },
  { value: 'host_write', grants: 'write to its own corner of the core apps that it extends', risk: 'medium' },
  { value: 'geolocation', grants: "know the device's position", risk: 'high', aliases: ['gps', 'position'] },
  { value: 'contacts', grants: 'read the contact list', risk: 'high' },
  { value: 'camera', grants: 'use the camera', risk: 'high', aliases: ['webcam'] },
]);

const NOT_RUN_ON = new Map([
  ['gui', ['esp32']],
  ['cli', ['mobile', 'web']],
]);

export const runsOn = (entryPoint: string, platform: string): boolean =>
  !NOT_RUN_ON.get(entryPoint)?.includes(platform);
