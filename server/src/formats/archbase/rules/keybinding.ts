import { quote } from '../../../base/wording';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';
import { readKeys, respellKeys } from '../keys';

export const keybinding: Rule = {
  id: 'keybinding',
  severity: 'warning',
  summary: 'A key binding is not exactly one key plus modifiers, joined by `+`.',
  why: 'The format has no chords and knows only Ctrl, Cmd, Alt and Shift, so no key press matches it.',
  fix: "Corrects the separators and the modifiers' names.",
};

export const isKeybinding: Constraint = {
  rule: keybinding,
  accepts: (text) => readKeys(text) !== undefined,
  summary: 'one key plus any of Ctrl, Cmd, Alt and Shift, joined by `+`',
  explain: (text) => ({
    fault: `${quote(text)} is not a key combination`,
    outcome: 'so no key press matches it',
    advice: 'Join one key and any of Ctrl, Cmd, Alt and Shift with "+".',
    suggestions: respellKeys(text),
  }),
};
