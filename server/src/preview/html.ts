import { count } from '../base/wording';
import { renderBlock } from './html-blocks';
import { type Action, badge, ItemRenderer } from './html-item';
import { Markup, markup } from './markup';
import { type Block, neutral, type Preview, type Switch } from './model';
import STYLE from './style.css?raw';

export interface View {
  /** The content of `<main>`. */
  readonly body: string;
  readonly style: string;
}

function status({ errors, warnings, unchecked, obstacles }: Preview): Markup[] {
  return [
    ...(errors > 0 ? [badge({ text: count(errors, 'error'), tone: 'danger' })] : []),
    ...(warnings > 0 ? [badge({ text: count(warnings, 'warning'), tone: 'caution' })] : []),
    ...(unchecked > 0 ? [badge({ text: `${count(unchecked, 'place')} not checked`, tone: 'caution' })] : []),
    ...(obstacles > 0 ? [badge({ text: 'cannot be packed', tone: 'danger' })] : []),
    ...(errors + warnings + unchecked + obstacles === 0 ? [badge({ text: 'no problems', tone: 'good' })] : []),
  ];
}

function renderSwitch({ label, options }: Switch, index: number): Markup {
  const option = (text: string, at: number): Markup =>
    markup`<label><input type="radio" name="${label}" value="${text}" id="s${index}-${at}"${at === 0 && markup` checked`}><span>${text}</span></label>`;
  return markup`<div class="switch" role="radiogroup" aria-label="${label}"><span class="detail" aria-hidden="true">${label}</span><span class="options">${options.map(option)}</span></div>`;
}

/** The switches work through the style sheet alone, so that a saved page needs no script. */
const switchRules = (switches: readonly Switch[]): string =>
  switches
    .flatMap(({ options }, index) =>
      options.map((_, at) => `main:has(#s${index}-${at}:not(:checked)) .s${index}-${at} { display: none; }\n`),
    )
    .join('');

function variantClass({ switches }: Preview, { when }: Block): string {
  const index = switches.findIndex(({ label }) => label === when?.switch);
  return when && index >= 0 ? ` s${index}-${switches[index]?.options.indexOf(when.option) ?? 0}` : '';
}

/** With `actions`, the view gets links and buttons, and each adds what it asks for to that list. */
export function renderView(preview: Preview, actions?: Action[]): View {
  const items = new ItemRenderer(actions);
  const block = (each: Block): Markup =>
    markup`<div class="block${variantClass(preview, each)}">${renderBlock(each, items, preview.title)}</div>`;
  const body = markup`<header><h1>${preview.title}</h1>${badge(neutral(preview.format))}${status(preview)}</header>
    ${preview.switches.map(renderSwitch)}
    ${preview.sections.map(({ title, blocks }) => markup`<section><h2>${title}</h2>${blocks.map(block)}</section>`)}`;
  return { body: body.source, style: STYLE + switchRules(preview.switches) };
}

/** A page that needs nothing else. `hash` gives the base64 SHA-256 of a text, for the content security policy. */
export function renderPage(preview: Preview, hash: (text: string) => string): string {
  const { body, style } = renderView(preview);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'sha256-${hash(style)}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${preview.title}: ${preview.format} preview</title>
<style>${new Markup(style)}</style>
</head>
<body class="standalone"><main>${new Markup(body)}</main></body>
</html>
`.source;
}
