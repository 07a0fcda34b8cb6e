import type { Rule, Severity } from '../core/rule';

/** The user's severities for what lies at or under some pointers. */
export interface SeverityLayer {
  readonly pointers: readonly string[];
  readonly rules: ReadonlyMap<string, Severity | 'off'>;
}

export function severityAt(
  layers: readonly SeverityLayer[],
  { id, severity }: Rule,
  pointer: string,
): Severity | 'off' {
  const covers = (above: string): boolean => `${pointer}/`.startsWith(`${above}/`);
  return layers.findLast(({ rules, pointers }) => rules.has(id) && pointers.some(covers))?.rules.get(id) ?? severity;
}

/** Whether a rule need not even run. */
export const isOffEverywhere = (layers: readonly SeverityLayer[], rule: Rule): boolean =>
  severityAt(layers, rule, '') === 'off' && layers.every(({ rules }) => (rules.get(rule.id) ?? 'off') === 'off');
