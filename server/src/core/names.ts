import { kebabCase, titleCase } from '../base/names';

/** What a new package is called. */
export interface Names {
  /** Lower-case ASCII words joined by hyphens, starting with a letter. Every format accepts it. */
  readonly slug: string;
  /** For people. It has only letters, digits and spaces. */
  readonly title: string;
}

const MAX_LENGTH = 28;

/** Stands for a name that has no Latin letters, so that two such names get different ids. */
const digestOf = (name: string): string =>
  Array.from(name)
    .reduce((sum, character) => (sum * 31 + (character.codePointAt(0) ?? 0)) % 36 ** 4, 0)
    .toString(36);

/** From the name of a folder or a product. */
export function namesFrom(name: string): Names {
  const latin = kebabCase(name).slice(0, MAX_LENGTH).replace(/-$/, '');
  const slug = /^[a-z]./.test(latin) ? latin : `app-${latin || digestOf(name)}`;
  const spoken = (name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join(' ');
  const title = /\P{ASCII}/u.test(spoken) ? Array.from(spoken).slice(0, MAX_LENGTH).join('').trim() : titleCase(slug);
  return { slug, title };
}
