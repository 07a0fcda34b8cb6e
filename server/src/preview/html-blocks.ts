import { drawFrame } from './frame';
import { badge, type ItemRenderer } from './html-item';
import { type Markup, markup } from './markup';
import type { Block, Card, List, Region, Screen, TextFile } from './model';

const POSITIONS: readonly Region['position'][] = ['top', 'side', 'main', 'bottom'];

function icon({ icon: picture }: Card, name: string): Markup {
  if (picture?.startsWith('data:image/')) return markup`<img class="icon" alt="" src="${picture}">`;
  const initial = /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase();
  return markup`<span class="${picture ? 'icon' : 'icon initial'}" aria-hidden="true">${picture ?? initial}</span>`;
}

function card(block: Card, items: ItemRenderer, name: string): Markup {
  return markup`<div class="card">${icon(block, name)}<div>
    <h3>${items.label(block.title)}</h3>${items.problem(block.title)}
    ${block.lines.map((line) => markup`<p class="line">${items.label(line)}</p>${items.problem(line)}`)}
    ${block.badges.length > 0 && markup`<p class="badges">${block.badges.map(badge)}</p>`}
  </div></div>`;
}

function list({ style, caption, empty, isFolded, items: entries }: List, items: ItemRenderer): Markup {
  const heading = caption && markup`<h3 class="caption">${caption}</h3>`;
  const rows = entries.map((entry) => items.item(entry));
  if (rows.length === 0) return markup`${heading}<p class="detail">${empty}</p>`;
  if (isFolded) return markup`<details><summary>${caption}</summary><ul class="${style}">${rows}</ul></details>`;
  return style === 'steps'
    ? markup`${heading}<ol class="steps">${rows}</ol>`
    : markup`${heading}<ul class="${style}">${rows}</ul>`;
}

function screen({ title, tabs, regions }: Screen, items: ItemRenderer): Markup {
  const region = ({ name, items: entries }: Region): Markup =>
    markup`<div class="${entries.length > 0 ? 'region filled' : 'region'}"><h4>${name}</h4>${entries.length > 0 && markup`<ul>${entries.map((entry) => items.item(entry))}</ul>`}</div>`;
  const areas = POSITIONS.map((position) => {
    const here = regions.filter((each) => each.position === position);
    return here.length > 0 && markup`<div class="${position}">${here.map(region)}</div>`;
  });
  return markup`<div class="screen"><div class="title"><h3>${items.label(title)}</h3>${items.problem(title)}</div>
    ${tabs.length > 0 && markup`<ul class="tabs" aria-label="Tabs">${tabs.map((tab) => items.item(tab))}</ul>`}
    <div class="areas">${areas}</div></div>`;
}

const file = ({ name, lines }: TextFile, items: ItemRenderer): Markup =>
  markup`<figure class="file"><figcaption><code>${name}</code></figcaption>${lines.map((line) => markup`<div>${items.label({ ...line, literal: true })}${items.problem(line)}</div>`)}</figure>`;

/** `name` is the package's, for a card without an icon. */
export function renderBlock(block: Block, items: ItemRenderer, name: string): Markup {
  switch (block.kind) {
    case 'card':
      return card(block, items, name);
    case 'list':
      return list(block, items);
    case 'frame':
      return drawFrame(block);
    case 'screen':
      return screen(block, items);
    case 'file':
      return file(block, items);
    case 'note':
      return markup`<p class="note">${block.text}</p>`;
    case 'meter':
      return markup`<label class="meter"><progress value="${block.value}" max="${block.limit}"></progress> ${block.item.label}</label>${items.problem(block.item)}`;
  }
}
