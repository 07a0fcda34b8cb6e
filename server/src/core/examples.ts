// A bad and a good example for each rule. The manual shows them and a test runs them; no bundle holds them.
import { printable } from '../base/wording';
import type { Table, Value } from '../document/value';

/** In place of a file's content. */
export const UNREADABLE = { unreadable: true };

/** A change to a format's starter package. */
export interface Variation {
  /** Top-level fields to set. An object is merged into a table of the starter's that the format requires. */
  readonly fields?: Table;
  /** Text of the manifest to replace, and what with. */
  readonly text?: readonly [string, string];
  readonly files?: Readonly<Record<string, string | Uint8Array | typeof UNREADABLE>>;
  /** The fields of a second package in the workspace. */
  readonly other?: Table;
  /** The package is checked as an archive of this name. */
  readonly archive?: string;
  /** What the fields alone do not show. */
  readonly note?: string;
}

export interface Example {
  readonly bad: Variation;
  readonly good: Variation;
}

/** What a format's `examples.ts` exports: for its own rules, and for the common ones that it shows best. */
export class Examples {
  constructor(readonly byRule: Readonly<Record<string, Example>>) {}
}

export const ofFields = (bad: Table, good: Table): Example => ({ bad: { fields: bad }, good: { fields: good } });

export const ofField = (key: string, bad: Value, good: Value): Example => ofFields({ [key]: bad }, { [key]: good });

export const ofText = (good: string, bad: string): Example => ({
  bad: { text: [good, bad] },
  good: { text: [good, good] },
});

export const beside = (own: Table, other: Table, note: string): Variation => ({ fields: own, other, note });

export const holding = (path: string, text: string, fields?: Table): Variation => ({
  fields,
  files: { [path]: text },
  note: `\`${path}\` holds \`${printable(text)}\``,
});
