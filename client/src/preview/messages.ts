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
  /** Numbers the rendered views, so that a late click on an old view is ignored. */
  readonly revision: number;
  readonly body: string;
  readonly style: string;
  readonly notice: string;
  readonly scrollsToTop?: boolean;
}

export type FromPage =
  { readonly type: 'ready' } | { readonly type: 'act'; readonly revision: number; readonly index: number };
