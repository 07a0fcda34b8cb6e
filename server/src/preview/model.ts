// What a host makes of a manifest, in terms that belong to no format. All strings are plain text.
import type { Range } from '../document/lines';

export interface Place {
  readonly path: string;
  readonly range?: Range;
}

export type Tone = 'neutral' | 'good' | 'caution' | 'danger';

export interface Badge {
  readonly text: string;
  readonly tone: Tone;
}

export const neutral = (text: string): Badge => ({ text, tone: 'neutral' });

/** Why something does not resolve. */
export interface Mark {
  readonly problem?: string;
  readonly severity?: 'error' | 'warning';
}

export interface Item extends Mark {
  readonly label: string;
  /** The label is a path, an id or a line of a file. */
  readonly literal?: boolean;
  readonly detail?: string;
  /** What the item resolves to: a function, a path, a link. */
  readonly code?: string;
  /** A key combination, joined by `+`. */
  readonly keys?: string;
  /** `code` is meant to be copied. */
  readonly copyable?: boolean;
  /** The version that a button beside it gives the manifest. */
  readonly bumpTo?: string;
  readonly badge?: Badge;
  /** Where the manifest says it. */
  readonly source?: Place;
  /** The file that `code` names. */
  readonly target?: Place;
  readonly children?: readonly Item[];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Region {
  readonly name: string;
  readonly position: 'top' | 'main' | 'side' | 'bottom';
  readonly items: readonly Item[];
}

/** An app as a launcher or an install prompt shows it. `icon` is an emoji or a `data:` URL. */
export interface Card {
  readonly kind: 'card';
  readonly icon?: string;
  readonly title: Item;
  readonly lines: readonly Item[];
  readonly badges: readonly Badge[];
}

export interface List {
  readonly kind: 'list';
  readonly style: 'plain' | 'palette' | 'menu' | 'steps';
  readonly caption?: string;
  readonly items: readonly Item[];
  /** What to say where there are no items. Without it, an empty list is left out. */
  readonly empty?: string;
  /** Only its caption shows until the user opens it. */
  readonly isFolded?: boolean;
}

export const plainList = (items: readonly Item[], words: Pick<List, 'caption' | 'empty'> = {}): List => ({
  kind: 'list',
  style: 'plain',
  ...words,
  items,
});

/** A window, to be drawn to scale. */
export interface WindowFrame {
  readonly kind: 'frame';
  readonly title: string;
  readonly size: Size;
  readonly min: Partial<Size>;
  readonly max: Partial<Size>;
  readonly controls: readonly ('minimise' | 'maximise' | 'close')[];
}

/** A host's screen with what the package puts on it. */
export interface Screen {
  readonly kind: 'screen';
  readonly title: Item;
  readonly tabs: readonly Item[];
  readonly regions: readonly Region[];
}

/** A text file that the host writes. */
export interface TextFile {
  readonly kind: 'file';
  readonly name: string;
  readonly lines: readonly Item[];
}

export interface Meter {
  readonly kind: 'meter';
  readonly item: Item;
  readonly value: number;
  readonly limit: number;
}

/** A remark on what the host does. It is no fault. */
export interface Note {
  readonly kind: 'note';
  readonly text: string;
}

export const note = (text: string): Note => ({ kind: 'note', text });

export type Block = (Card | List | WindowFrame | Screen | TextFile | Meter | Note) & {
  /** Shown only while this switch stands at this option. */
  readonly when?: { readonly switch: string; readonly option: string };
};

export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
}

export interface Switch {
  readonly label: string;
  readonly options: readonly string[];
}

export interface Resolution {
  /** Where users know the package by more than its name. */
  readonly title?: string;
  readonly switches?: readonly Switch[];
  readonly sections: readonly Section[];
}

export interface Preview extends Required<Resolution> {
  readonly title: string;
  readonly flavour: string;
  readonly format: string;
  readonly errors: number;
  readonly warnings: number;
  /** How many places kept a rule from looking. */
  readonly unchecked: number;
  /** How many things, other than errors, keep it from being packed. */
  readonly obstacles: number;
}
