import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';

export interface XmlChild {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly text: string;
}

/** The elements directly under the root. Undefined for a text that is not well-formed. No external entity is loaded. */
export function childrenOfRoot(text: string): XmlChild[] | undefined {
  try {
    return parseXml(text)
      .root?.children.filter((node) => node instanceof XmlElement)
      .map(({ name, attributes, text: content }) => ({ name, attributes, text: content.trim().replace(/\s+/g, ' ') }));
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}
