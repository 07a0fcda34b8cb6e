import { getOrCreate } from '../base/collections';
import type { Manifest } from '../core/manifest';
import type { Rule } from '../core/rule';
import type { Site } from '../core/site';

export interface Repeat {
  readonly site: Site;
  readonly text: string;
  readonly first: Site;
  /** The names that are taken where it stands. */
  readonly taken: ReadonlyMap<string, Site>;
}

const listAround = (site: Site): Site =>
  typeof site.key === 'number' && site.parent ? site.parent : listAround(site.parent ?? site);

/** The later uses of each text that must be unique under `rule`. `plainItems` adds the texts that are items of a list. */
export function* repeats(manifest: Manifest, rule: Rule, plainItems: boolean): Iterable<Repeat> {
  const scopes = new Map<object, Map<string, Site>>();
  for (const site of manifest.sites) {
    const { unique } = site.field.meaning;
    const text = (unique ? unique.rule === rule : plainItems && typeof site.key === 'number') && site.text;
    if (typeof text !== 'string') continue;
    const scope = unique?.within === 'manifest' ? site.field : listAround(site);
    const taken = getOrCreate(scopes, scope, () => new Map<string, Site>());
    const first = taken.get(text);
    if (first) yield { site, text, first, taken };
    else taken.set(text, site);
  }
}
