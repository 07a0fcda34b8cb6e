import type { Format } from '../core/format';
import type { Rule } from '../core/rule';
import { commonRules } from '../rules';

export const allRules = (formats: readonly Format[]): Rule[] => [
  ...commonRules,
  ...formats.flatMap(({ rules }) => rules),
];
