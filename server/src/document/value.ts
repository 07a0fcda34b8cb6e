/** Source text that an edit carries to another place as it was written. */
export class Verbatim {
  constructor(
    readonly source: string,
    readonly trailingComment = '',
  ) {}
}

export type Scalar = string | number | boolean | null;

export interface Table {
  readonly [key: string]: Value;
}

/** What an edit writes, in no particular syntax. */
export type Value = Scalar | Verbatim | readonly Value[] | Table;

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

export const isTable = (value: Value): value is Table =>
  typeof value === 'object' && value !== null && !isList(value) && !(value instanceof Verbatim);

/** Wraps each part of a written value that the author is expected to type over. */
export type Marker = (text: string) => string;

export const unmarked: Marker = (text) => text;
