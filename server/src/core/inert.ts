import type { Choice } from './meaning';
import type { Site } from './site';

/** Why the value at a site has no effect yet, where that is so of this value and not of its whole field. */
export function inertValueAt({ field, text }: Site): string | undefined {
  const { choices } = field.meaning;
  const isChosen = ({ value, partial }: Choice): boolean =>
    partial ? text?.startsWith(value) === true : value === text;
  return typeof choices === 'object' ? choices.find(isChosen)?.inert : undefined;
}

/** Why a field has no effect yet. All that lies under such a field has none either. */
export const inertFieldAt = (site: Site | undefined): string | undefined =>
  site && (site.field.meaning.inert ?? inertFieldAt(site.parent));

/** For a hover, a completion or the manual. Markdown. */
export const documentInert = (inert: string | undefined): string[] => (inert ? [`**No effect yet.** ${inert}`] : []);

export const documentChoice = ({ doc, inert }: Choice): string | undefined =>
  inert ? [doc ?? [], documentInert(inert)].flat().join('\n\n') : doc;
