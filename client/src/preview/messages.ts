// What the panel and its page say to each other.

/** The page keeps this across a reload of the window. */
export interface PageState {
  readonly uri: string;
  readonly scroll: number;
  /** The chosen option of each switch. */
  readonly choices: Readonly<Record<string, string>>;
}

export interface ToPage {
  readonly uri: string;
  /** Counts the views, so that a click on an old one is not taken for one on the new. */
  readonly revision: number;
  readonly body: string;
  readonly style: string;
  readonly notice: string;
  readonly scrollsToTop?: boolean;
}

export type FromPage =
  { readonly type: 'ready' } | { readonly type: 'act'; readonly revision: number; readonly index: number };
