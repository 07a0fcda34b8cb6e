import type { Insertion } from '../document/document';

/** Something that could be written at a cursor. */
export interface Proposal {
  /** The plain key, or the whole value. */
  readonly label: string;
  readonly kind: 'key' | 'value' | 'file' | 'snippet';
  readonly detail?: string;
  readonly isRequired?: boolean;
  /** Markdown. */
  readonly doc?: string;
  readonly insertion: Insertion | undefined;
  /** There is more to choose once it is accepted. */
  readonly continues?: boolean;
}
