import { MIB } from '../../base/wording';
import type { Context } from '../../core/context';
import type { Fix } from '../../core/fix';
import type { Related } from '../../core/location';
import { isUnread, openable, type Unread } from '../../core/package-files';
import type { Check, Fault } from '../../core/rule';
import { gapIf } from '../../core/unchecked';
import { Lines } from '../../document/lines';
import type { TextEdit } from '../../document/text-edit';
import type { Span } from '../../document/tree';
import { unitPathOf } from './layout';

// The systemd unit of a package.

export const FILLED = '{{INSTALL_PATH}}';
const MAX_UNIT_BYTES = MIB;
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

/** Undefined if there is no unit, which is another rule's finding. */
export function unitOf({ manifest, files }: Context): Unit | Unread | undefined {
  const name = unitPathOf(manifest.root);
  const path = name === undefined ? undefined : openable(files?.find(name));
  if (!files || typeof path !== 'string') return isUnread(path) ? path : undefined;
  const text = files.text(path, MAX_UNIT_BYTES);
  return isUnread(text) ? text : { path, text };
}

/** A check of the unit. Where that cannot be read, it gives a gap. */
export const checkOfUnit =
  (check: (unit: Unit, context: Context) => Iterable<Fault>): Check =>
  (context) => {
    const unit = unitOf(context);
    if (isUnread(unit)) return gapIf(unit, context.manifest.root.at('service'), 'the service');
    return unit ? check(unit, context) : [];
  };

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
