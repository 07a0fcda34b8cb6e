import { version } from '../../../package.json';
import { choose, parse } from './arguments';
import { bumpCommand } from './bump';
import { checkCommand } from './check';
import { type Command, type Invocation, reportFailure } from './command';
import { diffCommand } from './diff';
import { explainCommand } from './explain';
import { initCommand } from './init';
import { keygenCommand } from './keygen';
import { packCommand } from './pack';
import { previewCommand } from './preview';
import { schemaCommand } from './schema';
import { UsageError } from './terminal';
import { typesCommand } from './types';

const lspCommand: Command = {
  usage: 'lsp --stdio',
  summary: 'Run the language server, for an editor',
  run(args) {
    parse(args, { stdio: { type: 'boolean' } }, 0);
    throw new UsageError('The server speaks over standard input and output. Run "waybill lsp --stdio".');
  },
};

const COMMANDS = new Map([
  ['check', checkCommand],
  ['explain', explainCommand],
  ['preview', previewCommand],
  ['init', initCommand],
  ['pack', packCommand],
  ['keygen', keygenCommand],
  ['diff', diffCommand],
  ['bump', bumpCommand],
  ['schema', schemaCommand],
  ['types', typesCommand],
  ['lsp', lspCommand],
]);

function help(commands: Iterable<Command>, { formats, terminal }: Invocation): string {
  const entries = Array.from(commands, ({ usage, summary, options = [] }) =>
    [
      `  ${terminal.colours.bold(`waybill ${usage}`)}`,
      `      ${summary}.`,
      ...options.map((line) => `      ${line}`),
    ].join('\n'),
  );
  return `Waybill checks app manifests. Flavours: ${formats.map(({ id }) => id).join(', ')}.

${entries.join('\n\n')}

Exit codes: 0 for no error, 1 for an error, too many warnings or a package that cannot be packed, 2 for wrong use, a bad config, an unreadable path
or what cannot be signed or written.
`;
}

function dispatch([name, ...args]: readonly string[], invocation: Invocation): number | Promise<number> {
  const { terminal } = invocation;
  const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';
  if (name === undefined) throw new UsageError('Name a command, such as "waybill check". "waybill --help" lists them.');
  if (name === '--version' || name === '-v') terminal.out(`${version}\n`);
  else if (isHelp(name) || name === 'help') terminal.out(help(COMMANDS.values(), invocation));
  else {
    const command = choose('a command', name, COMMANDS);
    if (!args.some(isHelp)) return command.run(args, invocation);
    terminal.out(help([command], invocation));
  }
  return 0;
}

export function run(args: readonly string[], invocation: Invocation): number | Promise<number> {
  const fail = (error: unknown): number => reportFailure(invocation.terminal, error);
  try {
    const code = dispatch(args, invocation);
    return typeof code === 'number' ? code : code.catch(fail);
  } catch (error) {
    return fail(error);
  }
}
