import { declaredNames } from '../../core/choices';
import type { Context } from '../../core/context';
import type { Choice } from '../../core/meaning';
import { cronInWords } from '../../libraries/cron.lazy';
import { readKeys } from './keys';
import { command } from './shell';

export const DESKTOP_READY = 'onDesktopReady';
export const ON_COMMAND = 'onCommand:';

const NOT_FIRED = 'The shell does not fire this event yet.';
const NAMED_SCHEDULES = { hourly: 'Every hour', daily: 'Every day', weekly: 'Every week', monthly: 'Every month' };
const MAX_CRON_LENGTH = 400;

export function scheduleInWords(schedule: string): string | undefined {
  const named = Object.entries(NAMED_SCHEDULES).find(([name]) => name === schedule.trim().replace(/^@/, ''));
  return named?.[1] ?? (schedule.length <= MAX_CRON_LENGTH ? cronInWords(schedule) : undefined);
}

interface EventKind {
  readonly prefix: string;
  readonly doc: string;
  /** What must follow the colon. */
  readonly takes: string;
  /** The event in words, or nothing where the argument is not one that it takes. */
  readonly read: (argument: string) => string | undefined;
}

export const EVENT_KINDS: readonly EventKind[] = [
  {
    prefix: ON_COMMAND,
    doc: 'Activates the app when a command is run.',
    takes: "a command's id",
    read: (id) => `When the command ${id} is run`,
  },
  {
    prefix: 'onFileType:',
    doc: `Activates the app when a file with this extension is opened. ${NOT_FIRED}`,
    takes: 'a file extension, such as "csv"',
    read: (extension) => `When a .${extension.replace(/^\./, '')} file is opened`,
  },
  {
    prefix: 'onShortcut:',
    doc: `Activates the app when a key combination is pressed. ${NOT_FIRED}`,
    takes: 'one key with its modifiers, such as "Ctrl+Alt+T"',
    read: (keys) => readKeys(keys) && `When ${keys} is pressed`,
  },
  {
    prefix: 'onSchedule:',
    doc: `Activates the app on a schedule: five- or six-field cron, \`hourly\`, \`daily\`, \`weekly\` or \`monthly\`. ${NOT_FIRED}`,
    takes: 'a five- or six-field cron expression, or hourly, daily, weekly or monthly',
    read: scheduleInWords,
  },
];

export const kindOf = (event: string): EventKind | undefined =>
  EVENT_KINDS.find(({ prefix }) => event.startsWith(prefix));

export const isEvent = (event: string): boolean => event === DESKTOP_READY || kindOf(event) !== undefined;

export function eventInWords(event: string): string | undefined {
  if (event === DESKTOP_READY) return 'When the desktop has loaded';
  const kind = kindOf(event);
  const argument = event.slice(kind?.prefix.length);
  return argument.trim() === '' ? undefined : kind?.read(argument);
}

export function eventChoices(context: Context, typed: string): Choice[] {
  const schedules = typed.startsWith('onSchedule:') ? Object.entries(NAMED_SCHEDULES) : [];
  return [
    { value: DESKTOP_READY, doc: 'Activates the app as soon as the desktop has loaded.' },
    ...declaredNames(context, command).map(({ value, doc }) => ({ value: ON_COMMAND + value, doc })),
    ...schedules.map(([name, words]) => ({ value: `onSchedule:${name}`, doc: `${words}. ${NOT_FIRED}` })),
    ...EVENT_KINDS.map(({ prefix, doc }) => ({ value: prefix, doc, partial: true })),
  ];
}
