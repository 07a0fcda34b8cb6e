import { quote } from '../../../base/wording';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';
import { readKeys, respellKeys } from '../keys';

export const keybinding: Rule = {
  id: 'keybinding',
  severity: 'warning',
  summary: 'A key binding is not exactly one key plus modifiers, joined by `+`.',
  why: 'The shell has no chords and knows only Ctrl, Cmd, Alt and Shift, so the keys never run the command.',
  fix: "Corrects the separators and the modifiers' names.",
};

export const isKeybinding: Constraint = {
  rule: keybinding,
  accepts: (text) => readKeys(text) !== undefined,
  summary: 'one key plus any of Ctrl, Cmd, Alt and Shift, joined by `+`',
  explain: (text) => ({
    message: `${quote(text)} is not a key combination, so it never runs the command. Join one key and any of Ctrl, Cmd, Alt and Shift with "+".`,
    suggestions: respellKeys(text),
  }),
};
