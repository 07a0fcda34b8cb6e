import { nameOf } from '../../../core/describe';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';

export const desktopEntry: Rule = {
  id: 'desktop-entry',
  severity: 'warning',
  summary:
    'With `desktop`: a value that goes into the `.desktop` file has a line break, or `install_path` or `entry` has white space.',
  why: 'The installer quotes and escapes nothing in that file, so the menu entry breaks.',
  fix: 'Joins the lines, or the words of a path.',
};

const lacks = (pattern: RegExp, noun: string, joiner: string): Constraint => ({
  rule: desktopEntry,
  holds: (site) => !site.root.at('desktop').isSound || !pattern.test(site.text ?? ''),
  explain: (text, site) => ({
    fault: `${nameOf(site)} has ${noun}`,
    outcome: 'and the installer writes it unquoted into the .desktop file, so the menu entry breaks',
    suggestions: [
      text
        .split(pattern)
        .map((part) => part.trim())
        .filter(Boolean)
        .join(joiner),
    ],
  }),
});

export const fitsOneLine = lacks(/[\r\n]/, 'a line break', ' ');

export const fitsExecLine = lacks(/\s/, 'white space', '-');
