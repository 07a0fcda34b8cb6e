// What Waybill could not check. People read silence as "it works", so this is reported beside the findings.
import { basename, dirname, relative } from '../base/paths';
import { printable } from '../base/wording';
import type { Context } from './context';
import { type Related, startOf } from './location';
import type { Lookup } from './package-files';
import type { Rule } from './rule';
import { Site } from './site';

/** A question that some rules could not answer, and whose answer could have been a finding. */
export interface Unchecked {
  readonly rules: readonly Rule[];
  readonly site: Site;
  /** Such as "whether it has a handler". */
  readonly question: string;
  /** Its message is a phrase to put after the location: "does not parse". */
  readonly cause: Related;
}

/** All the questions that one place leaves open. Its message is a whole sentence. */
export interface UncheckedPlace extends Related {
  readonly rules: readonly Rule[];
  readonly questions: readonly Unchecked[];
  /** The message without the place that it starts with, for a report that names the place itself. */
  readonly predicate: string;
}

/** Nothing unless there is a cause. */
export const uncheckedIf = (
  cause: Related | boolean | undefined,
  rules: readonly Rule[],
  site: Site,
  question: string,
): Unchecked[] => (typeof cause === 'object' ? [{ rules, site, question, cause }] : []);

export const fileCause = (path: string, message: string): Related => ({ ...startOf(path), message });

/** The cause for a file that is there but is never opened. */
export const unopened = (lookup: Lookup | undefined): Related | undefined =>
  lookup?.found === 'file' && !lookup.readable
    ? fileCause(lookup.path, 'leads out of the package or is no regular file, and is not opened')
    : undefined;

/** `src/App.tsx:3 does not parse`. A cause that is about a whole file has no line. */
export function describeCause({ manifest }: Context, { path, range: { start, end }, message }: Related): string {
  const line = end.line + end.character > 0 ? `:${start.line + 1}` : '';
  return `${printable(relative(dirname(manifest.path), path) || basename(path))}${line} ${message}`;
}
