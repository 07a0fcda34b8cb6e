import { type Range, START } from '../document/lines';

export interface Location {
  readonly path: string;
  readonly range: Range;
}

export interface Related extends Location {
  readonly message: string;
}

export const startOf = (path: string): Location => ({ path, range: { start: START, end: START } });
