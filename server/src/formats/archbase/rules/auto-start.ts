import { nextItem, put } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { DESKTOP_READY, kindOf } from '../events';

export const autoStart: Rule = {
  id: 'auto-start',
  severity: 'warning',
  summary: '`lifecycle.autoStart` is true, but `onDesktopReady` is not among the activation events.',
  why: 'The shell looks at `autoStart` only when that event fires for the app, so the app never starts by itself.',
  fix: 'Adds the event.',
  *check({ manifest: { root } }) {
    const [site, events] = [root.at('lifecycle', 'autoStart'), root.at('activationEvents')];
    // An event that is not understood may be a misspelling of the one that is needed.
    const onlyOtherEvents = events.state !== 'faulty' && events.items.every(({ written }) => kindOf(written ?? ''));
    if (site.flag !== true || !onlyOtherEvents) return;
    yield {
      site,
      message: `"autoStart" has no effect without the activation event "${DESKTOP_READY}", so the app never starts by itself. Add the event.`,
      fixes: () => [{ title: `Add "${DESKTOP_READY}"`, edits: put(nextItem(events), DESKTOP_READY) }],
    };
  },
};
