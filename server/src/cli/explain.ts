import { allRules } from '../check/catalogue';
import { rulePages } from '../libraries/rule-pages.lazy';
import { choose, parse } from './arguments';
import type { Command } from './command';

export const explainCommand: Command = {
  usage: 'explain [RULE]',
  summary: "Print a rule's page, or without RULE list the rules",
  run(args, { terminal, formats }) {
    const [id] = parse(args, {}, 1).positionals;
    const lines =
      id === undefined
        ? allRules(formats).map((rule) => `${terminal.colours.bold(rule.id)}: ${rule.summary}`)
        : [choose('a rule', id, rulePages())];
    terminal.out(`${lines.join('\n')}\n`);
    return 0;
  },
};
