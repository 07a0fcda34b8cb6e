import { relative } from '../../base/paths';
import type { FileChange } from '../../core/fix';
import type { Location, Related } from '../../core/location';
import type { PackageFiles } from '../../core/package-files';
import { Lines } from '../../document/lines';
import { replace } from '../../document/text-edit';
import type { Span } from '../../document/tree';
import type { Import } from '../parse/module';

/** A file of code. Most are never parsed, so its module is a query of its own. */
export interface Script {
  readonly path: string;
  readonly text: string;
  readonly lines: Lines;
  /** False if it is too large, or cannot be opened. */
  readonly isRead: boolean;
  readonly imports: readonly Import[];
  /** It does not parse, and has imports that only parsing would find. */
  readonly mayImportMore: boolean;
}

/** A script that is only searched as text. Without a text, it could not be read. */
export const textScript = (path: string, text: string | undefined): Script => ({
  path,
  text: text ?? '',
  lines: new Lines(text ?? ''),
  isRead: text !== undefined,
  imports: [],
  mayImportMore: false,
});

/** A span of a script. */
export interface Place extends Span {
  readonly script: Script;
}

export const placeIn = (script: Script, { start, end }: Span): Place => ({ script, start, end });

export const locate = ({ script, start, end }: Place): Location => ({
  path: script.path,
  range: script.lines.range({ start, end }),
});

export const relatedAt = (place: Place, message: string): Related => ({ ...locate(place), message });

/** As a preview names a place: `src/App.tsx:3`. */
export const lineOf = ({ script, start }: Place, files: PackageFiles | undefined): string =>
  `${relative(files?.folder ?? '/', script.path)}:${script.lines.position(start).line + 1}`;

/** Gives some strings of one script another text, and keeps their quotes. */
export function rewriteStrings(script: Script, strings: readonly Span[], text: string): FileChange {
  const escaped = JSON.stringify(text).slice(1, -1);
  const edits = Array.from(new Map(strings.map(({ start, end }) => [start, end])), ([start, end]) => {
    const special = { "'": /'/g, '`': /`|\$(?=\{)/g }[script.text.charAt(start)];
    return replace({ start: start + 1, end: end - 1 }, special ? escaped.replace(special, '\\$&') : escaped);
  });
  return { path: script.path, before: script.text, edits };
}

export const insideQuotes = (literal: Place): Place => ({
  ...placeIn(literal.script, literal),
  start: literal.start + 1,
  end: literal.end - 1,
});
