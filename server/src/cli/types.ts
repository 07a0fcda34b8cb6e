import { choose, flavourNeeded, parse } from './arguments';
import type { Command } from './command';

export const typesCommand: Command = {
  usage: 'types FLAVOUR',
  summary: "Print the TypeScript declarations of a host's API",
  run(args, { terminal, formats }) {
    const [name] = parse(args, {}, 1).positionals;
    const typed = formats.filter(({ code }) => code);
    if (name === undefined) throw flavourNeeded(typed);
    const declarations = typed.map(({ id, code }) => [id, code?.declarations ?? ''] as const);
    terminal.out(choose('a flavour with an API', name, declarations));
    return 0;
  },
};
