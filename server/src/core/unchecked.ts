import { basename, dirname, relative } from '../base/paths';
import { printable } from '../base/wording';
import type { Context } from './context';
import { type Related, startOf } from './location';
import type { Rule } from './rule';
import { Site } from './site';

// What Waybill could not check. People read silence as "it works", so this is reported beside the findings.

/** The place that kept a rule from looking. Its message is a phrase to put after the location: "does not parse". */
export interface Cause extends Related {
  /** What the author can do about it, as a sentence. */
  readonly advice?: string;
}

/** Something that a rule could not check, and where it might have found a fault. */
export interface Gap {
  readonly site: Site;
  /** What was not checked: "the permissions". */
  readonly topic: string;
  readonly cause: Cause;
  /** For a format's own check that reports under a common rule. */
  readonly rule?: Rule;
}

/** All the gaps that have one cause. Its message is made of whole sentences. */
export interface UncheckedPlace extends Related {
  readonly rules: readonly Rule[];
  readonly gaps: readonly Gap[];
  /** The message without the place that it starts with, for a report that names the place itself. */
  readonly predicate: string;
}

export const isGap = (report: object): report is Gap => 'cause' in report;

/** Gives a gap if there is a cause, and else an empty list. */
export const gapIf = (cause: Cause | boolean | undefined, site: Site, topic: string, rule?: Rule): Gap[] =>
  typeof cause === 'object' ? [{ site, topic, cause, rule }] : [];

export const fileCause = (path: string, message: string, advice?: string): Cause => ({
  ...startOf(path),
  message,
  advice,
});

/** `src/App.tsx:3 does not parse`. A cause that is about a whole file has no line. */
export function describeCause({ manifest }: Context, { path, range: { start, end }, message }: Related): string {
  const line = end.line + end.character > 0 ? `:${start.line + 1}` : '';
  return `${printable(relative(dirname(manifest.path), path) || basename(path))}${line} ${message}`;
}
