import { type Cause, fileCause } from '../../../core/unchecked';
import type { Steps } from '../../../engine/steps';
import { addressesInCss } from '../../../libraries/css.lazy';
import { elementsOf, type HtmlElement } from '../../../libraries/html.lazy';
import { type Loads, type Reference, referencesInCss, type Source } from './reference';
import { loadsOfScript } from './script';

// What a page's elements load, as the HTML standard has it.

type Attributes = Readonly<Partial<Record<string, string>>>;

/** By element: the attributes that hold an address. */
const LOADING: Attributes = {
  img: 'src srcset',
  video: 'src poster',
  audio: 'src',
  track: 'src',
  iframe: 'src',
  frame: 'src',
  embed: 'src',
  object: 'data',
  body: 'background',
  table: 'background',
  td: 'background',
  th: 'background',
};
const LOADING_IN_SVG: Attributes = { image: 'href', use: 'href', feImage: 'href', script: 'href' };
const LOADING_LINKS = /(?:^|\s)(?:stylesheet|icon|preload|modulepreload|prefetch|manifest)(?:\s|$)/i;
const CLASSIC_SCRIPT = /^(?:|(?:text|application)\/(?:x-)?(?:java|ecma)script)$/;
const FRAMES = ['iframe', 'frame', 'embed', 'object'];

const valueOf = ({ attributes }: HtmlElement, name: string): string =>
  attributes.get(name)?.value.trim().toLowerCase() ?? '';

/** Undefined for one that a browser does not run, such as a template or data. */
function scriptKind(element: HtmlElement): 'module' | 'classic' | undefined {
  const type = valueOf(element, 'type');
  if (element.name !== 'script') return undefined;
  return type === 'module'
    ? 'module'
    : CLASSIC_SCRIPT.test(type) && !element.attributes.has('nomodule')
      ? 'classic'
      : undefined;
}

function loadingAttributes(element: HtmlElement): string {
  const { name, isSvg, parent, attributes } = element;
  if (isSvg) return Object.hasOwn(LOADING_IN_SVG, name) ? (LOADING_IN_SVG[name] ?? '') : '';
  if (name === 'script') return scriptKind(element) ? 'src' : '';
  if (name === 'link') return LOADING_LINKS.test(valueOf(element, 'rel')) ? 'href imagesrcset' : '';
  if (name === 'input') return valueOf(element, 'type') === 'image' ? 'src' : '';
  if (name === 'source') return parent === 'picture' ? 'srcset' : parent === 'video' || parent === 'audio' ? 'src' : '';
  return Object.hasOwn(LOADING, name) && !attributes.has('srcdoc') ? (LOADING[name] ?? '') : '';
}

/** An address ends at white space, so a comma may be part of it. Its descriptors run to the next comma. */
const addressesInSourceSet = (value: string): string[] =>
  Array.from(value.matchAll(/([^\s,]\S*?)(?:,+(?=\s|$)|(?=\s|$)[^,]*)/g), ([, address = '']) => address);

function referencesIn(from: Source, element: HtmlElement): Reference[] {
  const { name, attributes, text } = element;
  const relation = name === 'link' ? valueOf(element, 'rel') : '';
  const is =
    name === 'script' ? 'script' : relation.includes('stylesheet') ? 'sheet' : FRAMES.includes(name) ? 'page' : 'image';
  const isCors =
    scriptKind(element) === 'module' ||
    relation.includes('modulepreload') ||
    (attributes.has('crossorigin') && is !== 'page');
  const style = attributes.get('style');
  return [
    ...loadingAttributes(element)
      .split(' ')
      .flatMap((key) => {
        const span = attributes.get(key);
        if (!span) return [];
        const addresses = key.endsWith('srcset') ? addressesInSourceSet(span.value) : [span.value];
        return addresses.map((address): Reference => ({ from, span, address, is, isCors: isCors && key !== 'poster' }));
      }),
    ...(style
      ? addressesInCss(style.value).map(({ address }): Reference => ({ from, span: style, address, is: 'image' }))
      : []),
    ...(name === 'style' && text ? referencesInCss(from, text) : []),
  ];
}

// Most pages that a starter or a fix writes load nothing, and need no parser.
const MAY_LOAD = /src|href|url|import|poster|data|background|image-set|fetch|Worker|\\/i;

export function* loadsOfPage(from: Source): Steps<Loads> {
  const elements = MAY_LOAD.test(from.text) ? elementsOf(from.text) : [];
  const unfollowed = (reason: string): Cause =>
    fileCause(from.path, reason, 'Open the page from the disk, and try it.');
  if (elements.some((element) => element.name === 'base' && !/^(?:\.\/?)?$/.test(valueOf(element, 'href')))) {
    return { references: [], causes: [unfollowed('has a <base> that moves its addresses')] };
  }
  const inline: Loads[] = [];
  for (const element of elements) {
    if (element.text && scriptKind(element) && !element.attributes.has('src')) {
      inline.push(yield* loadsOfScript(from, element.text));
    }
  }
  const map = elements.find((element) => element.name === 'script' && valueOf(element, 'type') === 'importmap')?.text;
  const hasInlineFrame = elements.some(({ attributes }) => MAY_LOAD.test(attributes.get('srcdoc')?.value ?? ''));
  return {
    references: [
      ...elements.flatMap((element) => referencesIn(from, element)),
      ...inline.flatMap(({ references }) => references),
    ],
    causes: [
      ...inline.flatMap(({ causes }) => causes),
      ...(hasInlineFrame ? [unfollowed('has a frame with a srcdoc')] : []),
    ],
    importMap: map && from.text.slice(map.start, map.end),
  };
}
