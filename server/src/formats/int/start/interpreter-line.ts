import { basename } from '../../../base/paths';
import { printable, quote } from '../../../base/wording';
import { Installation } from './installation';

// Reads a script's `#!` line as Linux does: a path, and then all the rest as one argument.

export interface InterpreterLine {
  readonly path: string;
  /** What runs the script in the end: the path, or the name that `env` looks up. */
  readonly command: string;
  /** Why the script cannot run, worded to follow its name, and what to do about it. */
  readonly fault?: readonly [what: string, advice: string];
}

export function readInterpreterLine(line: string, installation: Installation): InterpreterLine {
  const [, path = '', argument = ''] = /^#![ \t]*([^ \t]*)[ \t]*(.*?)[ \t]*$/s.exec(line) ?? [];
  const isEnv = basename(path) === 'env';
  const words = argument.replace(/^(?:-[iv]*S|--split-string=?)/, '').split(/[ \t]+/);
  const command = (isEnv && words.find((word) => /^[^-=][^=]*$/.test(word))) || path;
  const foreign = [path, command].find((each) => installation.isBuildersOwn(each));
  const faults: (InterpreterLine['fault'] | false)[] = [
    line.includes('\r') && ['has Windows line ends', 'End its lines with LF'],
    !path.startsWith('/') && ['names its interpreter by a relative path', 'Give its whole path, or use /usr/bin/env'],
    isEnv &&
      /[ \t]/.test(argument) &&
      !/^(?:-[iv]*S|--split-string)/.test(argument) && [
        'gives env several words, which Linux passes as one',
        'Write "env -S"',
      ],
    foreign !== undefined && [
      `names the interpreter ${quote(foreign)}, which only its builder has`,
      `Use "/usr/bin/env ${printable(basename(foreign))}"`,
    ],
  ];
  return { path, command, fault: faults.find((fault) => fault !== false) };
}
