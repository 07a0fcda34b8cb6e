import { MAX_NAME_LENGTH, named, respellings } from '../../../base/nearest';
import { quote } from '../../../base/wording';
import { removal } from '../../../core/edits';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';
import { DESKTOP_READY, EVENT_KINDS, isEvent } from '../events';

export const activationEvent: Rule = {
  id: 'activation-event',
  severity: 'error',
  summary: 'An activation event is not one of the five kinds.',
  why: "The shell's validator refuses the manifest. VS Code's events look alike, but are not the same.",
  fix: 'Changes it to the nearest event: `oncommand:` to `onCommand:`, `onStartupFinished` and `*` to `onDesktopReady`.',
};

const PREFIXES = EVENT_KINDS.map(({ prefix }) => prefix);
const AT_START = {
  value: DESKTOP_READY,
  aliases: ['*', 'onStartupFinished', 'onStartup', 'onStart', 'onReady', 'onLoad'],
};

function respell(event: string): string[] {
  if (event.length > MAX_NAME_LENGTH) return [];
  const [, kind = event, argument = ''] = /^\s*([^:]+):\s*(.*)$/s.exec(event) ?? /^(\w+)\W+(.+)$/s.exec(event) ?? [];
  const [best] = respellings(kind, [AT_START, ...named(PREFIXES)]);
  if (kind === DESKTOP_READY || best === DESKTOP_READY) return argument ? [] : [DESKTOP_READY];
  return best && argument ? [best + argument] : [];
}

export const isActivationEvent: Constraint = {
  rule: activationEvent,
  accepts: isEvent,
  summary: [DESKTOP_READY, ...PREFIXES.map((prefix) => `${prefix}…`)].map((event) => `\`${event}\``).join(', '),
  json: { pattern: `^(?:${DESKTOP_READY}$|${PREFIXES.join('|')})` },
  explain(text, site) {
    const suggestions = respell(text);
    const [meant] = text.length > MAX_NAME_LENGTH ? [] : respellings(text, named(PREFIXES));
    const kind = EVENT_KINDS.find(({ prefix }) => prefix === meant);
    const advice = kind
      ? `Write ${quote(kind.prefix)} and then ${kind.takes}.`
      : `Use ${DESKTOP_READY}, or one of ${PREFIXES.join(' ')} with its argument.`;
    return {
      fault: `${quote(text)} is not an activation event`,
      advice: suggestions.length > 0 ? undefined : advice,
      suggestions,
      mayUncover: true,
      fixes: () => (suggestions.length > 0 ? [] : removal(site)),
    };
  },
};
