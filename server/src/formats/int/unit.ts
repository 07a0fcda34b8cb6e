import { MIB } from '../../base/wording';
import type { Context } from '../../core/context';
import type { Fix } from '../../core/fix';
import type { Related } from '../../core/location';
import { ifRead } from '../../core/package-files';
import { Lines } from '../../document/lines';
import type { TextEdit } from '../../document/text-edit';
import type { Span } from '../../document/tree';
import { unitPathOf } from './layout';

// The systemd unit of a package.

export const FILLED = '{{INSTALL_PATH}}';
export const MAX_UNIT_BYTES = MIB;
const COMMAND = /^([ \t]*Exec[A-Z]\w*[ \t]*=[ \t]*[-@:+!|]*)((?:\\\r?\n|.)*)/gm;
const WORD = /(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\\[^\r\n]|[^\s\\])+/g;

export interface Unit {
  readonly path: string;
  readonly text: string;
}

/** A word of an `Exec…=` line. */
export interface Word extends Span {
  readonly source: string;
  readonly isProgram: boolean;
  /** The line starts with `-`, so that systemd goes on if it fails. */
  readonly mayFail: boolean;
}

export function unitFileOf({ manifest, files }: Context): string | undefined {
  const name = unitPathOf(manifest.root);
  const lookup = name === undefined ? undefined : files?.find(name);
  return lookup?.found === 'file' && lookup.readable ? lookup.path : undefined;
}

export function unitOf(context: Context): Unit | undefined {
  const path = unitFileOf(context);
  const text = path && ifRead(context.files?.text(path, MAX_UNIT_BYTES));
  return path && text ? { path, text } : undefined;
}

export const wordsIn = ({ text }: Unit): Word[] =>
  Array.from(text.matchAll(COMMAND)).flatMap(({ 1: head = '', 2: command = '', index }) =>
    Array.from(command.matchAll(WORD), ({ 0: source, index: at }) => {
      const start = index + head.length + at;
      return { source, start, end: start + source.length, isProgram: at === 0, mayFail: head.includes('-') };
    }),
  );

export const linkTo = ({ path, text }: Unit, span: Span, message: string): Related => ({
  path,
  range: new Lines(text).range(span),
  message,
});

export const editing = ({ path, text }: Unit, title: string, edits: readonly TextEdit[]): Fix => ({
  title: `${title} in the unit`,
  files: [{ path, before: text, edits }],
});
