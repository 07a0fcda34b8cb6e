import type { Edit } from '../document/document';
import type { TextEdit } from '../document/text-edit';

/** A change to another file of the package. */
export interface FileChange {
  readonly path: string;
  /** The text that the edits apply to. Absent for a file that is to be created. */
  readonly before?: string;
  readonly edits: readonly TextEdit[];
  /** The edits turn CRLF into LF. An editor that keeps one line end for a whole file must be told so. */
  readonly endsLinesWithLf?: boolean;
  /** The new file takes the place of a link, which must be deleted first: an editor would write through it. */
  readonly replacesLink?: boolean;
}

export interface Fix {
  /** A `removal` may drop what the author wrote. An `insertion` only adds an absent field. */
  readonly kind?: 'removal' | 'insertion';
  /** It starts with "Remove" where the fix drops something that the author wrote. */
  readonly title: string;
  /** Other fixes are just as likely to be right, so an editor must not prefer this one. */
  readonly arbitrary?: boolean;
  /** It mends a key or one part of a value. The rest may have a mistake of its own, which then gets a finding. */
  readonly mayUncover?: boolean;
  readonly edits?: readonly Edit[];
  readonly files?: readonly FileChange[];
  /** It saves the manifest again as plain UTF-8. */
  readonly reencodes?: boolean;
}
