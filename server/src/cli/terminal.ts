import type { createColors } from 'picocolors';
import { printable } from '../base/wording';

export type Colours = ReturnType<typeof createColors>;

/** All that a command knows of the process that it runs in. */
export interface Terminal {
  /** In the engine's form. */
  readonly cwd: string;
  readonly colours: Colours;
  /** Standard output is a screen, and no pipe or file. */
  readonly isScreen: boolean;
  readonly env: Readonly<Partial<Record<string, string>>>;
  /** All of standard input. */
  input(): Uint8Array;
  out(text: string | Uint8Array): void;
  /** Calls `update` now, and after each change to one of the paths that it last gave. It keeps the process alive. */
  watch(update: () => readonly string[]): void;
  /** Runs `work` with a signal that an interrupt aborts. The process ends by that interrupt once `work` has cleaned up. */
  interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T>;
  /** One line on standard error. */
  warn(line: string): void;
  /** Replaces the last progress line, where there is a person to see it. */
  progress(line: () => string): void;
}

/** A mistake in the arguments or the config. It ends the run with one line and exit code 2. */
export class UsageError extends Error {}

export const wantsColour = (env: NodeJS.ProcessEnv, isTerminal: boolean): boolean =>
  !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : isTerminal && env.TERM !== 'dumb');

/** JSON with every terminal control character escaped. */
export const toJson = (value: unknown, replacer?: (key: string, value: unknown) => unknown): string =>
  `${JSON.stringify(value, replacer, 2).replace(/[^\n -~]+/g, printable)}\n`;
