// Runs in the preview's page: shows each view that arrives, and keeps the reader's place across them.
import type { FromPage, PageState, ToPage } from '../src/preview/messages';

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): PageState | undefined;
  setState(state: PageState): void;
};

const editor = acquireVsCodeApi();
let state: PageState = editor.getState() ?? { uri: '', scroll: 0, choices: {} };
let revision: number | undefined;

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

function remember(change: Partial<PageState>): void {
  state = { ...state, ...change };
  editor.setState(state);
}

const controls = (): HTMLElement[] => [...element('view').querySelectorAll<HTMLElement>('a, button, input')];

function show(page: ToPage): void {
  const view = element('view');
  element('notice').textContent = page.notice;
  view.classList.toggle('stale', page.notice !== '');
  if (page.revision === revision) return;
  revision = page.revision;
  if (page.scrollsToTop) {
    remember({ scroll: 0 });
    scrollTo(0, 0);
  }
  if (page.uri !== state.uri) remember({ uri: page.uri, scroll: 0, choices: {} });

  const focused = document.hasFocus() ? controls().findIndex((control) => control === document.activeElement) : -1;
  element('style').textContent = page.style;
  // The renderer has escaped all of the manifest's text, and the page's policy would run none of it.
  view.innerHTML = page.body;
  for (const input of view.querySelectorAll('input')) {
    if (state.choices[input.name] === input.value) input.checked = true;
  }
  controls()[focused]?.focus({ preventScroll: true });
  scrollTo(0, state.scroll);
}

addEventListener('message', (event: MessageEvent<ToPage>) => show(event.data));
addEventListener('scroll', () => remember({ scroll: scrollY }));
addEventListener('change', ({ target }) => {
  if (target instanceof HTMLInputElement) remember({ choices: { ...state.choices, [target.name]: target.value } });
});
element('view').addEventListener('click', (event) => {
  const index =
    event.target instanceof Element ? event.target.closest('[data-action]')?.getAttribute('data-action') : undefined;
  if (!index || revision === undefined) return;
  // VS Code's own handler would take the link's "#" as a wish to scroll to the top.
  event.preventDefault();
  event.stopPropagation();
  editor.postMessage({ type: 'act', revision, index: Number(index) });
});
editor.postMessage({ type: 'ready' });
