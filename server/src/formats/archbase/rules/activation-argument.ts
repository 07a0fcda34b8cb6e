import { misspelt, named } from '../../../base/nearest';
import { quote } from '../../../base/wording';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';
import { canHappen, kindOf, NAMED_SCHEDULES } from '../events';
import { respellKeys } from '../keys';

export const activationArgument: Rule = {
  id: 'activation-argument',
  severity: 'warning',
  summary:
    'An activation event has nothing after its colon, a shortcut that is no key combination, or a schedule that is not cron.',
  why: 'The shell accepts the manifest, but the event can never happen.',
  fix: "Corrects a misspelt modifier or schedule's name.",
};

export const hasActivationArgument: Constraint = {
  rule: activationArgument,
  accepts: canHappen,
  json: { not: { pattern: '^[A-Za-z]+:\\s*$' } },
  explain(text) {
    const { prefix = '', takes = '' } = kindOf(text) ?? {};
    const argument = text.slice(prefix.length);
    const respelt = [...misspelt(argument, named(Object.keys(NAMED_SCHEDULES))), ...respellKeys(argument)];
    return {
      message: `${quote(text)} can never happen. After the colon it takes ${takes}.`,
      suggestions: respelt.map((each) => prefix + each),
    };
  },
};
