import { memoizeRecent } from '../../base/memoize';
import { named, respellings } from '../../base/nearest';
import { declaredNames } from '../../core/choices';
import type { Context } from '../../core/context';
import type { Choice } from '../../core/meaning';
import { isCron } from '../../libraries/cron.lazy';
import { cronInWords } from '../../libraries/cron-words.lazy';
import { readKeys, respellKeys } from './keys';
import { command } from './symbols';

export const DESKTOP_READY = 'onDesktopReady';
export const ON_COMMAND = 'onCommand:';

export const NAMED_SCHEDULES = {
  hourly: 'Every hour',
  daily: 'Every day',
  weekly: 'Every week',
  monthly: 'Every month',
};
// Names that cron has and the format has not.
const OTHER_SCHEDULES = [
  { value: '0 0 1 1 *', aliases: ['yearly', 'annually'] },
  { value: 'daily', aliases: ['midnight'] },
];
const MAX_CRON_LENGTH = 400;

// The cron library fills tables for ten thousand years on each call.
const isCronSchedule = memoizeRecent(Infinity, (schedule) => isCron(schedule));

const namedSchedule = (schedule: string): string | undefined =>
  Object.entries(NAMED_SCHEDULES).find(([name]) => name === schedule.trim().replace(/^@/, ''))?.[1];

interface EventKind {
  readonly prefix: string;
  readonly doc: string;
  /** What must follow the colon. */
  readonly takes: string;
  /** Without it, any argument will do. */
  readonly accepts?: (argument: string) => boolean;
  readonly respell?: (argument: string) => string[];
  readonly inWords: (argument: string) => string;
}

export const EVENT_KINDS: readonly EventKind[] = [
  {
    prefix: ON_COMMAND,
    doc: 'The event of a command being run.',
    takes: "a command's id",
    inWords: (id) => `When the command ${id} is run`,
  },
  {
    prefix: 'onFileType:',
    doc: 'The event of a file with this extension being opened.',
    takes: 'a file extension, such as "csv"',
    inWords: (extension) => `When a .${extension.replace(/^\./, '')} file is opened`,
  },
  {
    prefix: 'onShortcut:',
    doc: 'The event of a key combination being pressed.',
    respell: respellKeys,
    takes: 'one key with its modifiers, such as "Ctrl+Alt+T"',
    accepts: (keys) => readKeys(keys) !== undefined,
    inWords: (keys) => `When ${keys} is pressed`,
  },
  {
    prefix: 'onSchedule:',
    doc: 'An event on a schedule: five- or six-field cron, `hourly`, `daily`, `weekly` or `monthly`.',
    respell: (schedule) => respellings(schedule, [...named(Object.keys(NAMED_SCHEDULES)), ...OTHER_SCHEDULES]),
    takes: 'a five- or six-field cron expression, or hourly, daily, weekly or monthly',
    accepts: (schedule) =>
      namedSchedule(schedule) !== undefined || (schedule.length <= MAX_CRON_LENGTH && isCronSchedule(schedule)),
    inWords: (schedule) => namedSchedule(schedule) ?? cronInWords(schedule),
  },
];

export const kindOf = (event: string): EventKind | undefined =>
  EVENT_KINDS.find(({ prefix }) => event.startsWith(prefix));

export const isEvent = (event: string): boolean => event === DESKTOP_READY || kindOf(event) !== undefined;

export function canHappen(event: string): boolean {
  const kind = kindOf(event);
  if (!kind) return event === DESKTOP_READY;
  const argument = event.slice(kind.prefix.length);
  return argument.trim() !== '' && (kind.accepts?.(argument) ?? true);
}

export function eventInWords(event: string): string | undefined {
  const kind = kindOf(event);
  if (!canHappen(event)) return undefined;
  return kind ? kind.inWords(event.slice(kind.prefix.length)) : 'When the desktop has loaded';
}

export function eventChoices(context: Context, typed: string): Choice[] {
  const schedules = typed.startsWith('onSchedule:') ? Object.entries(NAMED_SCHEDULES) : [];
  return [
    { value: DESKTOP_READY, doc: 'The event of the desktop having loaded. `lifecycle.autoStart` needs it.' },
    ...declaredNames(context, command).map(({ value, doc }) => ({ value: ON_COMMAND + value, doc })),
    ...schedules.map(([name, words]) => ({ value: `onSchedule:${name}`, doc: `${words}.` })),
    ...EVENT_KINDS.map(({ prefix, doc }) => ({ value: prefix, doc, partial: true })),
  ];
}
