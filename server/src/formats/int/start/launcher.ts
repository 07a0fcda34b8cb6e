import { basename } from '../../../base/paths';

// Works out which files a shell script reaches from its own path. It reads the commands in order, and runs none.

/** Stands for the folder that holds the installer's link. */
export const LINK_FOLDER = '/\0';

const SELF = /\$\{(?:0|BASH_SOURCE(?:\[0\])?(?::-\$0)?)\}|\$(?:0|BASH_SOURCE)\b/g;
const VARIABLE = /\$\{(\w+)(%\/\*|:?[-+][^{}]*)?\}|\$(\w+)/g;
const SUBSTITUTION = /\$\(([^()]*)\)|`([^`]*)`/g;
const MAX_NESTING = 8;
const MAX_VALUE_LENGTH = 4096;
// Stands for a value that only running the script would tell.
const UNKNOWN = '$?';

export interface Launcher {
  /** The script inspects the link that it was started through, for example with `readlink`. */
  readonly followsLink: boolean;
  /** Each absolute path that a command is given. One with a `$` is only partly known. */
  readonly paths: readonly string[];
  /** The files that it surely runs or reads in, with the `LD_LIBRARY_PATH` that they get. */
  readonly runs: readonly {
    readonly path: string;
    readonly isSourced: boolean;
    readonly libraryPath: readonly string[];
  }[];
}

class Shell implements Launcher {
  followsLink = false;
  readonly paths: string[] = [];
  readonly runs: Launcher['runs'][number][] = [];
  readonly #variables = new Map<string, string>();
  #folder: string | undefined;

  constructor(
    private readonly realPath: string,
    startedAs: string,
  ) {
    this.#variables.set('0', startedAs);
  }

  /** What `$(command)` gives. */
  #outputOf(command: string): string {
    const [name = '', path = ''] = command
      .replace(/^\s*(?:CDPATH=\s+)?/, '')
      .split(/[\s;&]+/)
      .filter((word) => !/^-|>/.test(word));
    const whole = this.#absolute(path) ?? UNKNOWN;
    if (name === 'dirname') return whole.replace(/\/[^/]*$/, '');
    if (name === 'cd' && /\bpwd\b/.test(command)) return whole;
    if (name === 'pwd') return this.#folder ?? UNKNOWN;
    const isLink = whole === `${LINK_FOLDER}/${basename(this.realPath)}`;
    this.followsLink ||= isLink && name !== 'basename';
    if (name !== 'readlink' && name !== 'realpath') return UNKNOWN;
    return isLink ? this.realPath : whole;
  }

  #absolute(word: string): string | undefined {
    return word.startsWith('/') ? word : this.#folder && /^[\w.]/.test(word) ? `${this.#folder}/${word}` : undefined;
  }

  #expand(command: string): string {
    let text = command.replace(VARIABLE, (_, braced?: string, operator?: string, bare?: string) => {
      const value = this.#variables.get(braced ?? bare ?? '');
      if (operator?.includes('+')) return '';
      return operator === '%/*' ? (value?.replace(/\/[^/]*$/, '') ?? UNKNOWN) : (value ?? UNKNOWN);
    });
    for (let depth = 0; depth < MAX_NESTING; depth++) {
      text = text.replace(SUBSTITUTION, (_, inner?: string, quoted?: string) => this.#outputOf(inner ?? quoted ?? ''));
    }
    return text;
  }

  /** `isSure` where no condition or loop is around it. */
  take(command: string, isSure: boolean): void {
    const words = this.#expand(command)
      .split(/\s+/)
      .filter((word) => !/^(?:|export|local|readonly|env|then|else|do)$/.test(word));
    for (let assignment; (assignment = /^(\w+)=(.*)/.exec(words[0] ?? '')); words.shift()) {
      const [, name = '', value = ''] = assignment;
      this.#variables.set(name, value.length > MAX_VALUE_LENGTH ? UNKNOWN : value);
      // Another program will read such a variable, and look there.
      if (/PATH$|^XDG_/.test(name)) this.paths.push(...value.split(':').filter((path) => path.startsWith('/')));
    }
    const [first = '', second = ''] = words;
    if (first === 'cd') return void (this.#folder = this.#absolute(words.at(-1) ?? ''));
    if (first === 'echo' || first === 'printf') return;
    this.paths.push(
      ...words.flatMap((word) => (word.includes('/') ? (this.#absolute(word.replace(/^--?[\w-]+=/, '')) ?? []) : [])),
    );
    const isSourced = first === '.' || first === 'source';
    const program = isSourced || first === 'exec' ? second : first;
    const path = isSure && program.includes('/') ? this.#absolute(program) : undefined;
    if (path) {
      this.runs.push({ path, isSourced, libraryPath: this.#variables.get('LD_LIBRARY_PATH')?.split(':') ?? [] });
    }
  }
}

/** `startedAs` is what `$0` holds, and `realPath` is where the script lies. */
export function readLauncher(text: string, realPath: string, startedAs: string): Launcher {
  const shell = new Shell(realPath, startedAs);
  const code = text
    .replace(/(^|\s)#.*/g, '$1')
    .replaceAll('\\\n', ' ')
    .replace(SELF, () => '${0}')
    .replace(/["']/g, '');
  let depth = 0;
  for (const line of code.split('\n')) {
    // A separator inside `$(…)` belongs to that command.
    for (const command of line.split(/(?:;|&&|\|\|)(?![^(]*\))/)) {
      depth +=
        Number(/^\s*(?:(?:if|while|for|case|until)\s|\w+\s*\(\))/.test(command)) -
        Number(/^\s*(?:fi|done|esac|\})\s*$/.test(command));
      shell.take(command, depth <= 0 && !/^\s*(?:\[|test\s)/.test(line));
    }
  }
  return shell;
}
