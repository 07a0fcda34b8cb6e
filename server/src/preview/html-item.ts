import { type Markup, markup } from './markup';
import type { Badge, Item, Place } from './model';

/** What a click on a button of the page asks for. The page sends only its index. */
export type Action = { readonly reveal: Place } | { readonly copy: string } | { readonly bumpTo: string };

// The selector asks for the plain glyph, which takes the theme's colour.
const SIGNS = { error: '✕', warning: '⚠\uFE0E' };

export const badge = ({ text, tone }: Badge): Markup => markup`<span class="badge ${tone}">${text}</span>`;

/** Renders items. With a list to collect actions in, they become buttons; without, the page needs no script. */
export class ItemRenderer {
  constructor(private readonly actions: Action[] | undefined) {}

  label({ label, literal, source }: Item): Markup {
    const text = literal ? markup`<code>${label}</code>` : markup`${label}`;
    return this.#control(
      'label',
      text,
      source && { reveal: source },
      source?.range ? 'Show in the manifest' : 'Open the file',
    );
  }

  problem({ problem, severity = 'error' }: Item): Markup | undefined {
    return problem === undefined
      ? undefined
      : markup`<p class="problem ${severity}"><span role="img" aria-label="${severity}:">${SIGNS[severity]}</span> ${problem}</p>`;
  }

  item(item: Item): Markup {
    const { detail, keys, children = [] } = item;
    const trailing = [
      keys && markup`<span class="keys">${keys.split('+').map((key) => markup`<kbd>${key}</kbd>`)}</span>`,
      item.badge && badge(item.badge),
    ];
    return markup`<li class="item">
      <div class="row"><div class="what">${this.label(item)} ${this.#code(item)} ${detail && markup`<span class="detail">${detail}</span>`}</div>${trailing}${this.#copyButton(item)}${this.#bumpButton(item)}</div>
      ${this.problem(item)}${children.length > 0 && markup`<ul>${children.map((child) => this.item(child))}</ul>`}</li>`;
  }

  #code({ code, target, copyable }: Item): Markup | undefined {
    if (code === undefined) return undefined;
    return this.#control(
      copyable ? 'code copyable' : 'code',
      markup`<code>${code}</code>`,
      target && { reveal: target },
      'Open the file',
    );
  }

  #copyButton({ label, code, copyable }: Item): Markup | undefined {
    if (!this.actions || !copyable || code === undefined) return undefined;
    return markup`<button class="copy" data-action="${this.actions.push({ copy: code }) - 1}" aria-label="Copy the link: ${label}">Copy</button>`;
  }

  #bumpButton({ bumpTo }: Item): Markup | undefined {
    if (!this.actions || bumpTo === undefined) return undefined;
    return markup`<button data-action="${this.actions.push({ bumpTo }) - 1}">Bump Version to ${bumpTo}</button>`;
  }

  #control(classes: string, content: Markup, action: Action | undefined, hint: string): Markup {
    if (!action || !this.actions) return markup`<span class="${classes}">${content}</span>`;
    return markup`<a href="#" class="${classes}" data-action="${this.actions.push(action) - 1}" title="${hint}">${content}</a>`;
  }
}
