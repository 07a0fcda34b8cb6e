import { quote } from '../../../base/wording';
import { removal } from '../../../core/edits';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';
import { canHappen, kindOf } from '../events';

export const activationArgument: Rule = {
  id: 'activation-argument',
  severity: 'warning',
  summary:
    'An activation event has nothing after its colon, a shortcut that is no key combination, or a schedule that is not cron.',
  why: 'The shell accepts the manifest, but the event can never happen.',
  fix: "Corrects a misspelt modifier or schedule's name, and spells out cron's `@yearly`.",
};

export const hasActivationArgument: Constraint = {
  rule: activationArgument,
  accepts: canHappen,
  json: { not: { pattern: '^[A-Za-z]+:\\s*$' } },
  explain(text, site) {
    const { prefix = '', takes = '', respell } = kindOf(text) ?? {};
    const argument = text.slice(prefix.length);
    const respelt = respell?.(argument) ?? [];
    return {
      fault: `${quote(text)} has no argument that fits`,
      outcome: 'so it can never happen',
      advice: `After the colon it takes ${takes}.`,
      suggestions: respelt.map((each) => prefix + each),
      fixes: () => (respelt.length > 0 ? [] : removal(site)),
    };
  },
};
