import { type DefaultTreeAdapterMap, parse } from 'parse5';
import type { Span } from '../document/tree';

/** Some source text, and its value once character references are read. */
export interface HtmlText extends Span {
  readonly value: string;
}

export interface HtmlElement {
  readonly name: string;
  readonly isSvg: boolean;
  /** The name of the element around it. */
  readonly parent: string | undefined;
  /** Each span is that of the whole attribute. */
  readonly attributes: ReadonlyMap<string, HtmlText>;
  /** Of its first child, where that is text. */
  readonly text: Span | undefined;
}

/** The elements that a browser makes of a page, in order. A template's content is inert, and is left out. */
export function elementsOf(html: string): HtmlElement[] {
  const elements: HtmlElement[] = [];
  const pending: DefaultTreeAdapterMap['childNode'][] = parse(html, {
    sourceCodeLocationInfo: true,
  }).childNodes.toReversed();
  for (let node; (node = pending.pop());) {
    if (!('tagName' in node)) continue;
    const places = node.sourceCodeLocation?.attrs;
    const attributes = node.attrs.flatMap(({ name, value, prefix }) => {
      const place = places?.[prefix ? `${prefix}:${name}` : name];
      return place ? [[name, { value, start: place.startOffset, end: place.endOffset }] as const] : [];
    });
    const inner = node.childNodes[0]?.nodeName === '#text' ? node.childNodes[0].sourceCodeLocation : undefined;
    const text = inner ? { start: inner.startOffset, end: inner.endOffset } : undefined;
    elements.push({
      name: node.tagName,
      isSvg: node.namespaceURI.endsWith('/svg'),
      parent: node.parentNode?.nodeName,
      attributes: new Map(attributes),
      text,
    });
    for (const each of node.childNodes.toReversed()) pending.push(each);
  }
  return elements;
}
